#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "lang/base/source.hpp"

namespace shapelang::lang {

struct Word {
  std::string text;  ///< In capitals, with `-` for any dash at its start.
  Span span;
  bool is_quoted = false;
};

/// Splits assembler into lines of words. A colon is a word of its own, and a comma is a space.
class WordReader {
 public:
  explicit WordReader(std::string_view source) : source_(source) {}

  bool at_end() const { return offset_ == source_.size(); }

  /// None at the end of the line.
  std::optional<Word> next();
  /// The same, but all that stands in quotes is one word.
  std::optional<Word> next_or_quoted();
  bool take_colon();
  void next_line();

 private:
  void skip_while(bool (*belongs)(char32_t));

  std::string_view source_;
  std::size_t offset_ = 0;
};

}  // namespace shapelang::lang
