#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

// Text in quotes, with the escapes \n \r \t \0 \\ \" and \', as Mango Bajito and the assembler write it.
namespace shapelang::lang {

std::string quoted(std::string_view text, char quote = '"');

/// Whether the character opens a text or a character, as a straight quote or as a word processor's curly one.
bool opens_text(char32_t code);
bool opens_character(char32_t code);

struct Quotation {
  std::string text;
  std::size_t end = 0;  ///< Past the closing quote, or else at the end of the line.
  bool is_closed = false;
  std::optional<std::size_t> bad_escape;  ///< The offset of the first.
};

/// Reads from the opening quote at `offset`.
Quotation quotation_at(std::string_view source, std::size_t offset);

}  // namespace shapelang::lang
