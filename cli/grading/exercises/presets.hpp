#pragma once

#include "cli/grading/exercises/exercise.hpp"
#include "lang/vm/program.hpp"

namespace shapelang::cli::grading {

/// Stores the presets in instructions of their own, so that the pupil's text is compiled exactly as it was drawn.
/// They stand after the program's own, and run first.
void preset(lang::Program& program, const TestCase& run);

}  // namespace shapelang::cli::grading
