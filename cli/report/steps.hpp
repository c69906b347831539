#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "cli/catalogue/phrase.hpp"
#include "cli/pipeline/execution.hpp"

namespace shapelang::cli {

/// A traced step, with all that the table, the animation and the JSON say about it.
struct StepView {
  const lang::Step* step = nullptr;
  lang::Span span;
  Place place;
  std::string token;
  std::string instruction;
  std::string rpn;  ///< Empty where the step is no part of the expanded RPN.
  std::string log;  ///< What happened, in words.
};

/// The views point into the execution. `first_stack` is what the stack held before the first step.
std::vector<StepView> view_steps(const Source& source, const Execution& execution,
                                 std::span<const lang::Value> first_stack, Tongue tongue);

/// The expanded RPN, then a table of the step log beside the stack history.
std::string trace_table(std::span<const StepView> steps, Tongue tongue);

}  // namespace shapelang::cli
