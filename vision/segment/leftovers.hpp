#pragma once

#include <vector>

#include "vision/segment/detector.hpp"

namespace shapelang::vision {

/// Adds candidates for the ink that the detector left unexplained: closed outlines anywhere, as figures, and any other
/// strokes beside a figure, as writing.
///
/// A figure that is missed altogether would be a silent misread, so plain contours give this second opinion.
void add_leftover_ink(const View& view, float usual_size, std::vector<Candidate>& candidates);

}  // namespace shapelang::vision
