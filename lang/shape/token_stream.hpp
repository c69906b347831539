#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "lang/base/budget.hpp"
#include "lang/base/diagnostic.hpp"
#include "lang/shape/lexer.hpp"

namespace shapelang::lang {

/// The tokens as a parser sees them, and the first error among them.
///
/// Line breaks are not tokens here but a property of the token that follows, since they matter only where the program
/// could stop. After an error the stream is at its end, so every loop winds up by itself. Nothing is thrown, because
/// the recogniser tries hundreds of broken programs for each page.
class TokenStream {
 public:
  explicit TokenStream(std::string_view source, std::size_t start = 0);

  std::string_view source() const { return source_; }
  const Token& current() const { return current_; }
  const Token& previous() const { return previous_; }
  bool at(TokenKind kind) const { return current_.kind == kind; }
  /// Whether a line break stands between the previous token and the current one.
  bool on_new_line() const { return on_new_line_; }
  /// A lexer that goes on after the current token.
  Lexer lookahead() const { return lexer_; }
  std::string spell(const Token& token) const { return spelling(token, source_); }

  /// Moves on, and returns the token that was current.
  Token take();
  bool take_if(TokenKind kind);

  /// Counts a parenthesis or a block that opens at the current token, or the end of one.
  void descend();
  void ascend() { --depth_; }
  int depth() const { return depth_; }

  void fail(Problem problem, const Token& token) { fail({problem, token.span, spell(token)}); }
  void fail(Diagnostic diagnostic);
  /// Fails once it is overspent.
  void check(const Budget& budget) {
    if (budget.is_overspent()) fail(budget.refusal(current_.span));
  }
  const std::optional<Diagnostic>& error() const { return error_; }

 private:
  std::string_view source_;
  Lexer lexer_;
  Token previous_;
  Token current_;
  bool on_new_line_ = false;
  int depth_ = 0;
  std::optional<Diagnostic> error_;
};

}  // namespace shapelang::lang
