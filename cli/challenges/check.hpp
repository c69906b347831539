#pragma once

#include <span>
#include <string>
#include <string_view>

#include "cli/grading/exercises/marking.hpp"

namespace shapelang::cli::challenges {

struct Feedback {
  grading::Mark mark;  ///< As `grade` would give it.
  std::string hint;    ///< What to try next, where the mark's reason does not say.
  /// The first case that it fails, or else the first of all. It points into the exercise.
  const grading::TestCase* telling_case = nullptr;
};

/// `whole_numbers` are as for `Marker::mark`.
Feedback check(std::string_view program, const grading::Exercise& exercise, std::span<const std::string> whole_numbers,
               Locale locale);

}  // namespace shapelang::cli::challenges
