#pragma once

#include <string>
#include <string_view>

// What a word processor, or a country's way with numbers, does to TOML.
namespace shapelang::cli::grading {

/// With straight quotes round each value that has curly ones, and a point in `points = 1,5`. Lines keep their numbers.
std::string repaired_spec(std::string_view text);

/// Whether it is like `output = 1,5`, which may be meant as a list or as a fraction.
bool has_bare_comma(std::string_view line);

}  // namespace shapelang::cli::grading
