#pragma once

#include <deque>

#include "vision/track/look.hpp"

namespace shapelang::vision::track {

/// One reading from the looks at a page since a time, with its boxes where they lie now.
///
/// Figures in the same place are one figure. Each look votes on whether it is there, what it is and what follows it,
/// and a clear look outweighs a blurred one. Probabilities are averaged and not multiplied: frames share their faults,
/// so seeing the same unclear figure ten times must not make it sure.
Reading tally(const std::deque<Look>& looks, double since);

}  // namespace shapelang::vision::track
