#pragma once

#include <optional>
#include <string_view>
#include <utility>

#include "lang/vm/builder.hpp"

namespace shapelang::lang {

/// Compiles the entries of a session onto the end of one program, which starts at the latest. Each knows the names of
/// those before it, and costs no more for their being many. A program from a file is one entry.
class EntryCompiler {
 public:
  explicit EntryCompiler(const Limits& limits) : code_(limits) {}
  EntryCompiler(const EntryCompiler&) = delete;
  EntryCompiler(EntryCompiler&&) = delete;
  EntryCompiler& operator=(const EntryCompiler&) = delete;
  EntryCompiler& operator=(EntryCompiler&&) = delete;
  virtual ~EntryCompiler() = default;

  /// The entry is the source from `start` on. Earlier entries that defined anything must still be where they were.
  /// After a mistake all is as it was before.
  std::optional<Diagnostic> add(std::string_view source, std::size_t start = 0) { return attempt(source, start, true); }
  /// What `add` would say of an entry by itself. Nothing is kept.
  std::optional<Diagnostic> check(std::string_view entry) { return attempt(entry, 0, false); }

  const Program& program() const { return code_.program(); }

  /// For a text that is a whole program.
  Compiled compile_whole(std::string_view source) && {
    if (std::optional<Diagnostic> mistake = add(source)) return *std::move(mistake);
    return std::move(code_).finish();
  }

 protected:
  Builder& code() { return code_; }

 private:
  virtual std::optional<Diagnostic> compile(std::string_view source, std::size_t start) = 0;
  /// Keeps or forgets the names that the last `compile` declared.
  virtual void settle(bool keeps) = 0;

  std::optional<Diagnostic> attempt(std::string_view source, std::size_t start, bool may_keep) {
    code_.expect_text(source.size());
    std::optional<Diagnostic> mistake = compile(source, start);
    const bool keeps = may_keep && !mistake;
    settle(keeps);
    if (keeps) {
      code_.commit();
    } else {
      code_.roll_back();
    }
    return mistake;
  }

  Builder code_;
};

}  // namespace shapelang::lang
