#pragma once

#include <span>
#include <string>

#include "cli/core/report/steps.hpp"

namespace shapelang::cli {

/// What a step did, in words. `before` is the stack that it found.
std::string log_of(const lang::Program& program, lang::Language language, const StepView& view,
                   std::span<const lang::Value> before, Locale locale);

}  // namespace shapelang::cli
