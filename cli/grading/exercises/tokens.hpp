#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// A program as the figures that it is drawn with.
namespace shapelang::cli::grading {

/// In their standard spelling. A number is one token.
using Tokens = std::vector<std::string>;

/// Leaves out comments and empty rows.
std::vector<Tokens> rows_of(std::string_view program);
Tokens tokens_of(std::string_view program);

bool can_be_drawn(std::string_view token);

/// A single digit is a figure, which 17 uses too. A longer number is used only by itself.
bool uses(const Tokens& program, std::string_view token);

/// A figure for each digit, but one for each of the `whole_numbers` that the program still has.
std::size_t count_figures(const Tokens& program, std::span<const std::string> whole_numbers);

}  // namespace shapelang::cli::grading
