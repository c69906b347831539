#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "cli/core/notice.hpp"
#include "cli/core/pipeline/execution.hpp"
#include "cli/core/pipeline/inputs.hpp"

// Errors and doubts as people read them: where, what, and what to try.
namespace shapelang::cli {

inline constexpr std::size_t kWidestName = 40;     ///< In cells; a longer name or value is cut.
inline constexpr std::size_t kMostCallsTold = 12;  ///< Of those that led to an error.

/// What stands in for the output of a Shapelang program that printed nothing.
std::string result_line(lang::Language language, const lang::Outcome& outcome);

std::string_view first_line_of(std::string_view text);

/// The line that holds a token, in three printable parts that fit in `width` cells together.
struct Excerpt {
  std::string before;
  std::string token;
  std::string after;
};
Excerpt excerpt_at(std::string_view text, lang::Span span, std::size_t width);

/// Such as `class.pdf, page 2`.
std::string name_of(const Label& label, Locale locale);

/// Such as `line 2, column 5` or `row 1, figure 4`.
std::string name_of(const Place& place, Locale locale);

/// A line that says how many marks were crossed or rubbed out; empty if none was.
std::string taken_back(const vision::Reading& reading, const std::string& subject, Locale locale);

/// Whole lines about `subject`. With the source, they also point at the token.
std::string explain(const Notice& notice, const std::string& subject, Locale locale, const Source* source = nullptr);

}  // namespace shapelang::cli
