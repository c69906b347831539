#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// Showing people's text on a terminal.
namespace shapelang::cli {

/// The text with each character that could steer a terminal spelled out, as in `<U+001B>`. A tab becomes a space.
std::string printable(std::string_view text);

/// How many cells printable text fills.
std::size_t width_of(std::string_view text);

/// The printable start, or end, of the text in at most `width` cells, with `…` where it was cut.
std::string head_of(std::string_view text, std::size_t width);
std::string tail_of(std::string_view text, std::size_t width);

/// Printable text with spaces added to fill `width` cells.
std::string padded(std::string text, std::size_t width);

std::string_view without_line_end(std::string_view text);

/// The lines without their ends. A last line break starts no new line.
std::vector<std::string_view> lines_of(std::string_view text);

}  // namespace shapelang::cli
