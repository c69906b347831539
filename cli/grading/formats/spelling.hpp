#pragma once

#include <string>
#include <string_view>

// The many ways in which people and their programs spell the same text.
namespace shapelang::cli::grading {

/// Valid UTF-8 with each accent joined to its letter (NFC), and U+FFFD for any byte that is not UTF-8.
std::string composed(std::string_view text);

/// Without any kind of space or line break at either end.
std::string_view trimmed(std::string_view text);

/// Without the lines of ``` that a chat program puts round a file. The other lines keep their numbers.
std::string without_fences(std::string_view text);

/// Trimmed, with one plain space for each run of spaces and line breaks.
std::string on_one_line(std::string_view text);

/// Only its letters and digits, in lower case and without accents: for comparing headings and names.
std::string folded(std::string_view text);

}  // namespace shapelang::cli::grading
