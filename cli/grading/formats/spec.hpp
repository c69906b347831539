#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/grading/exercises/exercise.hpp"
#include "cli/grading/exercises/marking.hpp"

namespace shapelang::cli::grading {

inline constexpr int kSpecVersion = 2;

/// A worksheet as the teacher wrote it.
struct Spec {
  std::string title;
  std::string code;  ///< Empty unless the teacher has fixed it.
  std::vector<Exercise> exercises;
};

/// Runs each solution too, to learn what it does and to check that it would earn the points. Throws Mistake.
Spec parse_spec(std::string_view text, const Marker& marker);

}  // namespace shapelang::cli::grading
