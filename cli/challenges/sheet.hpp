#pragma once

#include <string>
#include <vector>

#include "cli/grading/formats/spec.hpp"

namespace shapelang::cli::challenges {

/// A worksheet as pupils may have it: with what each answer must do, and without solutions.
struct Sheet {
  std::string id;  ///< What progress is kept under. For the course it is the same in every language.
  std::string title;
  int level = 1;  ///< See levels.hpp.
  std::vector<grading::Exercise> exercises;
};

/// It has no `id` yet.
Sheet without_solutions(grading::Spec spec);

}  // namespace shapelang::cli::challenges
