#pragma once

#include "cli/grading/exercises/exercise.hpp"

// Each level adds figures to the palette, in the order that the course teaches them. A palette goes by the level and
// not by the solution, which it would give away.
namespace shapelang::cli::challenges {

inline constexpr int kTopLevel = 7;

/// The first level at which the solution can be built. With no solution, the top one.
int level_of(const grading::Exercise& exercise);

/// The figures that a level adds to those before it.
grading::Tokens new_at(int level);

/// The level's figures, and any others that the exercise gives or requires, without those that it forbids.
grading::Tokens palette_for(const grading::Exercise& exercise, int level);

}  // namespace shapelang::cli::challenges
