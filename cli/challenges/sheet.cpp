#include "cli/challenges/sheet.hpp"

#include <algorithm>
#include <utility>

#include "cli/challenges/levels.hpp"

namespace shapelang::cli::challenges {

Sheet without_solutions(grading::Spec spec) {
  Sheet sheet{.title = std::move(spec.title), .exercises = std::move(spec.exercises)};
  for (grading::Exercise& exercise : sheet.exercises) {
    sheet.level = std::max(sheet.level, level_of(exercise));
    exercise.solution.clear();
  }
  return sheet;
}

}  // namespace shapelang::cli::challenges
