#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "lang/base/source.hpp"

namespace shapelang::lang {

enum class TokenKind : std::uint8_t {
  Number,
  Variable,
  Plus,
  Minus,
  Times,
  Slash,
  DoubleSlash,
  Percent,
  Power,
  Greater,
  Less,
  GreaterOrEquals,
  LessOrEquals,
  DoubleEquals,
  NotEquals,
  Equals,
  Open,
  Close,
  Semicolon,
  If,
  Elif,
  Else,
  For,
  While,
  Do,
  End,
  Print,
  Unreadable,  ///< `?`, which stands for a mark in a picture that could not be read.
  Unknown,     ///< A character that means nothing.
  LineBreak,
  EndOfText,
};

struct Token {
  TokenKind kind = TokenKind::EndOfText;
  Span span;
};

/// The one way to write a token: words in capitals, `**` for `^`, `;` for `,`, and so on.
std::string spelling(const Token& token, std::string_view source);

/// Without `DEF`, which is one only in its place.
std::vector<std::string_view> keywords();

/// Splits UTF-8 text into tokens, one at a time. It never fails, and a copy reads ahead without disturbing it.
class Lexer {
 public:
  /// The text must outlive the lexer, and be no longer than `kLongestPossibleProgram`.
  explicit Lexer(std::string_view source, std::size_t offset = 0) : source_(source), offset_(offset) {}

  /// `EndOfText` for ever once the text is used up.
  Token next();
  /// The same, but never a line break.
  Token next_on_any_line();

 private:
  TokenKind scan();
  TokenKind scan_word();
  void skip_while(bool (*belongs)(char32_t));

  std::string_view source_;
  std::size_t offset_;
};

}  // namespace shapelang::lang
