#pragma once

#include <string>
#include <string_view>

#include "lang/run.hpp"

namespace shapelang::lang {

/// What a step adds to a Shapelang program's expanded RPN: its token, `POP`, `NEG`, or `=X` for storing in X.
/// Empty for a step that only steers the machine. `stack_shrank` tells whether a `TIDY` popped.
std::string rpn_word(const Program& program, std::string_view source, Address address, bool stack_shrank);

/// The same for the steps of one run, in their order. It also leaves out the calls that work out a loop's count.
class RpnWriter {
 public:
  RpnWriter(const Program& program, std::string_view source) : program_(program), source_(source) {}

  /// `depth` is how many calls have not returned after the step.
  std::string word(Address address, bool stack_shrank, std::size_t depth);

 private:
  const Program& program_;
  std::string_view source_;
  std::size_t counting_call_ = 0;  // The depth inside the call that is working out a count, or 0.
};

/// Runs a Shapelang program, with its expanded RPN as the outcome's output instead of what it prints: the tokens in
/// the order in which they run, on one line.
Outcome expand(const Program& program, std::string_view source, const RunOptions& options = {});

}  // namespace shapelang::lang
