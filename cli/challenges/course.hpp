#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "cli/challenges/sheet.hpp"

// The ready course of datasets/course, as it was when the program was built.
namespace shapelang::cli::challenges {

struct CourseFile {
  std::string_view name;  ///< Such as `en/1-sums.toml`.
  std::string_view text;
};

std::span<const CourseFile> course_files();

/// Those of one language, in order, or the English ones where it has none.
std::vector<CourseFile> course_files(Locale locale);

std::vector<Sheet> course(Locale locale);

}  // namespace shapelang::cli::challenges
