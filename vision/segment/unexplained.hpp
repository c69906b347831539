#pragma once

#include <span>
#include <vector>

#include "vision/segment/segmenter.hpp"

namespace shapelang::vision {

/// Lengths are in figure sizes.
struct UnexplainedOptions {
  float least_log_odds = 0.3F;
  float margin = 0.2F;        ///< Round a box, for a stroke that overshoots it.
  float joining_gap = 0.25F;  ///< Pieces this close above one another are one mark, as in a semicolon.
  float shortest = 0.45F;
};

struct UnexplainedInk {
  cv::Rect2f box;
  float probability = 0;  ///< That it is the program's.
};

/// The program's ink that lies outside these boxes. A figure that is missed altogether would be a silent misread.
std::vector<UnexplainedInk> unexplained_ink(const Segmentation& found, std::span<const cv::Rect2f> explained,
                                            float unit, const UnexplainedOptions& options = {});

/// Whether some of the program's ink is in the middle of this box.
bool is_on_program_ink(const Segmentation& found, const cv::Rect2f& box, const UnexplainedOptions& options = {});

}  // namespace shapelang::vision
