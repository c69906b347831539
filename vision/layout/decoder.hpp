#pragma once

#include <span>
#include <vector>

#include "vision/layout/choices.hpp"
#include "vision/layout/plausibility.hpp"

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
  std::string program;
  /// How unlikely the chosen program is, as a negative logarithm: about zero for an ordinary, clear one.
  double cost = 0;
  double cost_by_looks = 0;       ///< The part of that which is its figures',
  Implausibility implausibility;  ///< and the rest.
};

struct DecoderOptions {
  double close_share = 0.03;  ///< The grammar may not pick a rival with less of the favourite's probability.
  std::size_t most_programs = 200;
  double farthest_cost = 11;
};

/// Lets the grammar choose among close readings. A clear figure keeps its token whatever that does to the program;
/// if a remote rival would mend the program, the figure only loses confidence.
Decoding decode(std::span<const Slot> slots, std::span<const std::string> preset_variables = {},
                const DecoderOptions& options = {});

}  // namespace shapelang::vision
