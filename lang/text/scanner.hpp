#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "lang/text/token.hpp"

namespace shapelang::lang::text {

/// The common part of the lexers: spaces, comments, words, digits, and the signs of a vocabulary.
class Scanner {
 public:
  /// Reads the token at the scanner's place, which is no space and no comment.
  using Rule = Symbol (*)(Scanner&);

  /// Reads from `start` on, but its spans count from the source's start.
  Scanner(std::string_view source, std::size_t start, Vocabulary vocabulary, Rule rule)
      : source_(source),
        offset_(start),
        vocabulary_(vocabulary),
        rule_(rule),
        comment_(spelling_of(Symbol::Comment, vocabulary)) {}

  /// `Symbol::End` for ever once the text is used up. Throws Mistake.
  Token next();

  std::string_view source() const { return source_; }
  Vocabulary vocabulary() const { return vocabulary_; }
  std::size_t offset() const { return offset_; }
  void move_to(std::size_t offset) { offset_ = offset; }
  /// The current token, as far as it has been read.
  Span span() const { return Span::between(start_, offset_); }

  /// The code of the next character, or of one further on; 0 past the end.
  char32_t peek(int ahead = 0) const;
  void skip_while(bool (*belongs)(char32_t));
  /// Takes this spelling if it comes next.
  bool take(std::string_view spelling);

  /// Takes letters, digits and `_`. Gives the keyword's symbol, or else `Symbol::Name`.
  Symbol take_word();
  /// Takes digits, and a fraction if the language has them.
  Symbol take_number(bool with_fraction);
  /// Takes the longest sign, or fails.
  Symbol take_sign();

  /// Blames the current token.
  [[noreturn]] void fail(Problem problem) const;

 private:
  /// Where the spelling ends if it comes next. Any dash matches `-`, and emoji modifiers count on neither side.
  std::optional<std::size_t> match(std::string_view spelling) const;

  std::string_view source_;
  std::size_t offset_;
  std::size_t start_ = 0;
  Vocabulary vocabulary_;
  Rule rule_;
  std::string_view comment_;
};

bool is_in_word(char32_t code);

}  // namespace shapelang::lang::text
