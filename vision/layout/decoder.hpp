#pragma once

#include <span>
#include <vector>

#include "vision/layout/choices.hpp"

namespace shapelang::vision {

/// A place in the program, and what may stand there.
struct Slot {
  Choices choices;
  int row = 0;
  bool apart = false;  ///< As `Figure::apart`.
};

struct Decoding {
  /// For each slot, the chosen token and then its rivals, with their probabilities given the whole program.
  std::vector<Choices> choices;
  /// How unlikely the chosen program is, as a negative logarithm: zero for an ordinary, well-formed one.
  double cost = 0;
};

/// Lets the grammar choose among close readings. A clear figure keeps its token whatever that does to the program;
/// if a remote rival would mend the program, the figure only loses confidence.
Decoding decode(std::span<const Slot> slots, std::span<const std::string> preset_variables = {});

}  // namespace shapelang::vision
