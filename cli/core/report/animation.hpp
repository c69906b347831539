#pragma once

#include <span>
#include <string_view>

#include "cli/core/io/console.hpp"
#include "cli/core/report/steps.hpp"

namespace shapelang::cli {

/// Plays the steps on a terminal, each frame over the one before. The last frame stays, and no mode of the terminal
/// is changed, so Ctrl-C leaves nothing to put right.
void animate(std::string_view program, std::span<const StepView> steps, int steps_per_second, Locale locale,
             const Channel& screen);

}  // namespace shapelang::cli
