#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lang/base/limits.hpp"
#include "lang/vm/machine.hpp"
#include "lang/vm/program.hpp"

namespace shapelang::lang {

enum class Language : std::uint8_t { Shapelang, Assembler, Funx, Glyph, Mango };

/// Whether it is one of those that a pupil moves on to from figures.
constexpr bool is_text_language(Language language) {
  return language != Language::Shapelang && language != Language::Assembler;
}

struct RunOptions {
  Language language = Language::Shapelang;
  bool postfix = false;   ///< The Shapelang program is already in RPN.
  bool truncate = false;  ///< `//` drops the fraction instead of rounding like `/`.
  Limits limits;
  std::vector<Value> stack;           ///< What the stack holds at the start, bottom first.
  std::size_t trace_steps = 0;        ///< How many of the first steps to record.
  OutputHandler on_output;            ///< Takes the output as it comes, instead of `Outcome::output`.
  std::function<void()> on_progress;  ///< Called every million steps. It may throw, to give the run up.
  InputHandler on_input;              ///< Without one, a program that asks for input fails.
  bool trace_frames = false;          ///< Whether each traced step also keeps the calls and their variables.
};

/// A step that succeeded.
struct Step {
  Address address = 0;
  Address next = 0;          ///< Where the machine went on, which tells whether a jump was taken.
  std::vector<Value> stack;  ///< After the step.
  std::string printed;
  std::size_t depth = 0;  ///< How many calls have not returned after it.
  bool caught = false;    ///< The instruction failed, and the program caught the error.
  /// After the step, with `trace_frames`. Steps that change none of it share one.
  std::shared_ptr<const std::vector<FrameView>> frames;
};

struct Outcome {
  std::string output;  ///< Each printed line with its line end. What was printed before an error stays.
  std::vector<Value> stack;
  std::uint64_t steps = 0;
  std::optional<Diagnostic> error;
  std::vector<Step> trace;  ///< Shorter than `steps` where it was cut.
  /// The machine's heap ends with it, so in `stack` and `trace` the handle of any value but a number is an index here.
  std::vector<std::string> descriptions;
  /// In Funx, the first statement of the top level that a value before it kept from running.
  std::optional<Span> unreached;

  /// A value of `stack` or `trace` in a few words, with a text in quotes.
  std::string show(Value value) const;

  /// The top of the stack of a program that ended well.
  std::optional<Value> result() const {
    return error || stack.empty() ? std::nullopt : std::optional<Value>(stack.back());
  }
};

/// Compiles UTF-8 text. A mistake in the program is a result, never an exception.
Compiled compile(std::string_view source, const RunOptions& options = {});

Outcome run(const Program& program, const RunOptions& options = {});

/// Runs a machine of the caller's own to its end, and leaves it whole. Of the options, those that a machine is made
/// with do not count.
Outcome run(Machine& machine, const Program& program, const RunOptions& options);

/// Compiles and runs.
Outcome run(std::string_view source, const RunOptions& options = {});

}  // namespace shapelang::lang
