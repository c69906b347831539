#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cli/core/pipeline/execution.hpp"
#include "cli/grading/exercises/exercise.hpp"

// Running an answer for the pupil to watch, with the numbers that a challenge puts in its letters.
namespace shapelang::cli::challenges {

/// Takes what `grading::presets_of` gives, such as `A = 2, B = 3`, with or without the spaces.
std::optional<grading::TestCase> parse_presets(std::string_view text);

/// As `execute`. The steps that store the presets are left out of the trace and the program.
Execution execute_with(const grading::TestCase& run, const Source& source, lang::RunOptions options);

}  // namespace shapelang::cli::challenges
