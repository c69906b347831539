#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "lang/run.hpp"

namespace shapelang::lang {

class EntryCompiler;

/// Runs entries one after another, in any of the languages. Each knows the variables, functions and types of those
/// before it. An entry that does not compile leaves nothing behind; one that fails keeps what it had done by then.
class Session {
 public:
  enum class Progress : std::uint8_t {
    Whole,
    Unfinished,  ///< Something is still open.
    Extensible,  ///< Whole, but the next line may go on with it, as `else` does.
  };

  struct Definition {
    std::string name;
    std::string head;  ///< Its text up to its body.
    std::string text;
    Span span;  ///< Of that text, in the source.
  };

  /// Each entry has the limits on steps and output to itself. Those on text and memory are for them all.
  explicit Session(RunOptions options);
  Session(const Session&) = delete;
  Session(Session&& other) noexcept;
  Session& operator=(const Session&) = delete;
  Session& operator=(Session&& other) noexcept;
  ~Session();

  /// How far the lines of an entry have got.
  Progress progress_of(std::string_view entry) const;
  /// Whether a line goes on with an extensible entry.
  bool extends(std::string_view line) const;

  Outcome enter(std::string_view entry);

  /// The text that the last outcome's spans point into.
  std::string_view source() const { return source_; }
  /// The latest that compiled, which has every function so far. Null before the first.
  const Program* program() const;
  /// Whether the last entry compiled, and so ran.
  bool has_run() const { return has_run_; }
  /// Those that are inside no other, in their order. Of several with one name, the latest.
  std::vector<Definition> functions() const;
  /// Those of the top level that have a value.
  std::vector<FrameView::Variable> variables() const;

 private:
  std::optional<Diagnostic> add_to_program();
  std::optional<Diagnostic> replace_program();

  RunOptions options_;
  std::string source_;
  std::size_t kept_ = 0;  // How much of the source the functions and later messages may point into.
  std::unordered_set<std::string> function_names_;
  // The entries make one growing program, but in assembler and RPN each is a program by itself.
  std::unique_ptr<EntryCompiler> compiler_;
  std::unique_ptr<const Program> program_;
  std::optional<Machine> machine_;
  bool has_run_ = false;
};

}  // namespace shapelang::lang
