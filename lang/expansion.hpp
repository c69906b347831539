#pragma once

#include <string>
#include <string_view>

#include "lang/run.hpp"

namespace shapelang::lang {

/// What a step adds to a Shapelang program's expanded RPN: its token, `POP`, `NEG`, or `=X` for storing in X.
/// Empty for a step that only steers the machine. `stack_shrank` tells whether a `TIDY` popped.
std::string rpn_word(const Program& program, std::string_view source, Address address, bool stack_shrank);

/// Runs a Shapelang program, with its expanded RPN as the outcome's output instead of what it prints: the tokens in
/// the order in which they run, on one line.
Outcome expand(const Program& program, std::string_view source, const RunOptions& options = {});

}  // namespace shapelang::lang
