#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lang/base/limits.hpp"
#include "lang/vm/program.hpp"
#include "lang/vm/state.hpp"

namespace shapelang::lang {

/// Receives what a program prints, line ends included.
using OutputHandler = std::function<void(std::string_view text)>;
/// Gives the next line of input without its end, or none when there is no more. The prompt has been printed.
using InputHandler = std::function<std::optional<std::string>(std::string_view prompt)>;

/// A call, or the main program, as someone who watches the program sees it.
struct FrameView {
  struct Variable {
    std::string name;
    std::string value;
    friend bool operator==(const Variable&, const Variable&) = default;
  };

  std::string function;             ///< Empty for the main program.
  std::size_t depth = 0;            ///< How many calls lead to it.
  std::vector<Variable> variables;  ///< Those that are in scope and have a value.
  friend bool operator==(const FrameView&, const FrameView&) = default;
};

class SuperinstructionTable;

/// The stack machine. It runs for as many steps as it is asked to and can be looked at in between, so tracing,
/// animating and sharing a thread are all the host's loop round `run`, and the machine pays nothing for them.
class Machine {
 public:
  /// The program must outlive the machine. `stack` is what the stack holds at the start, bottom first.
  Machine(const Program& program, const Limits& limits, OutputHandler on_output, std::vector<Value> stack = {});

  void set_output(OutputHandler on_output) { on_output_ = std::move(on_output); }
  void set_input(InputHandler on_input) { on_input_ = std::move(on_input); }

  /// Starts another program, whose main variables have the values of this one's by name. The limits start afresh.
  /// `stack` may hold values of this machine.
  void continue_with(const Program& program, std::vector<Value> stack);
  /// The same for its own program, once more has been compiled onto the end of it. The stack starts empty.
  void restart();

  /// Runs until the program ends or fails, or has taken this many more steps. `HALT` is not a step. A step that works
  /// on a long text or array counts as several, both here and towards the limit.
  void run(std::uint64_t budget = std::numeric_limits<std::uint64_t>::max());

  bool finished() const { return error_ || state_.program->code[state_.next].opcode == Opcode::Halt; }
  /// After an error, the stack and `next` are as they were before the instruction that failed.
  const std::optional<Diagnostic>& error() const { return error_; }
  Address next() const { return state_.next; }
  std::uint64_t steps() const { return state_.steps; }
  std::uint64_t errors_caught() const { return errors_caught_; }
  /// How many calls have not returned.
  std::size_t depth() const { return state_.depth; }
  /// Bottom first. Valid until the next `run`.
  std::span<const Value> stack() const { return std::span(state_.stack).first(state_.height); }
  /// Hands the stack over, since a copy could double the memory that the limit allows.
  std::vector<Value> take_stack();

  /// A value of this machine in a few words, with a text in quotes.
  std::string describe(Value value) const;
  /// The same, but with every digit of a big integer, unless they would take more than the limit on steps.
  std::string describe_exactly(Value value) const;
  /// The main program, and then at most this many of the innermost calls, each with its first variables. `place` is
  /// the offset in the source for which the innermost scope is taken.
  std::vector<FrameView> frames(std::size_t place, std::size_t most_calls, std::size_t most_variables) const;

  /// All those of the main program's outermost scope that have a value, with every digit of a big integer.
  std::vector<FrameView::Variable> variables() const;

 private:
  void step();
  Diagnostic limit_reached(Problem limit);
  void stop(Diagnostic error);

  std::shared_ptr<const Program> completed_;  // A copy, if the program left out homes.
  State state_;
  OutputHandler on_output_;
  InputHandler on_input_;
  std::shared_ptr<const SuperinstructionTable> superinstructions_;
  std::uint64_t errors_caught_ = 0;
  std::optional<Diagnostic> error_;
};

}  // namespace shapelang::lang
