#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace shapelang::lang {

/// One code point of UTF-8 text.
struct Character {
  char32_t code = 0;
  std::size_t length = 0;  ///< In bytes.
  bool valid = true;       ///< A byte that is not UTF-8 stands alone, as U+FFFD.
};

/// The character that starts at `offset`, which must lie inside the text.
Character character_at(std::string_view text, std::size_t offset);

std::size_t count_characters(std::string_view text);
std::string utf8_of(char32_t code);
/// With U+FFFD for each byte that is not UTF-8.
std::string repaired(std::string_view text);

/// The offset of the first character from `offset` on that does not belong, or else the text's length.
std::size_t end_of_run(std::string_view text, std::size_t offset, bool (*belongs)(char32_t));

constexpr bool is_digit(char32_t code) { return code >= '0' && code <= '9'; }
constexpr bool is_line_break(char32_t code) { return code == '\n' || code == '\r'; }

/// A letter of any script, or an accent that joins one.
bool is_letter(char32_t code);
bool is_capital(char32_t code);
/// Any space within a line, including the non-breaking and zero-width ones that word processors leave behind.
bool is_space(char32_t code);
/// The hyphen, the minus sign, and the dashes that word processors turn them into.
bool is_dash(char32_t code);
/// False for what could steer a terminal or reorder a line instead of showing in it.
bool is_printable(char32_t code);
/// How many cells of a terminal the character fills.
int display_width(char32_t code);

/// Joins letters and their accents (NFC), so that words which look the same compare equal. The text must be valid.
std::string composed(std::string_view text);
/// Composes too.
std::string to_upper(std::string_view text);

}  // namespace shapelang::lang
