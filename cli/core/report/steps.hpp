#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "cli/core/catalogue/phrase.hpp"
#include "cli/core/pipeline/execution.hpp"

namespace shapelang::cli {

/// A traced step, with all that the table, the animation and the JSON say about it.
struct StepView {
  const lang::Step* step = nullptr;
  // What to light, which is always something that ran: the jump over an ELSE lights its IF.
  lang::Span span;
  Place place;
  std::string token;
  // What the instruction was compiled from.
  Place own_place;
  std::string own_token;
  std::string instruction;
  std::string rpn;    ///< Empty where the step is no part of the expanded RPN.
  std::string log;    ///< What happened, in words.
  std::string calls;  ///< The innermost that have not returned, such as `F(3) › F(2)`. Empty outside any.
  const lang::Outcome* outcome = nullptr;

  /// A value of the step's stack, safe for a terminal.
  std::string show(lang::Value value) const;
};

/// The views point into the execution. `first_stack` is what the stack held before the first step.
std::vector<StepView> view_steps(const Source& source, const Execution& execution,
                                 std::span<const lang::Value> first_stack, Locale locale);

/// Such as `[1, 2]`, with only the top of a tall stack.
std::string stack_text(std::span<const lang::Value> stack, const lang::Outcome& outcome);

/// The expanded RPN, then a table of the step log beside the stack history.
std::string trace_table(std::span<const StepView> steps, Locale locale);

}  // namespace shapelang::cli
