#pragma once

#include <opencv2/core/mat.hpp>
#include <span>

namespace shapelang::vision {

struct PolarityOptions {
  double samples = 60'000;
  int dark_ground = 95;        ///< A board is darker than this grey, and may have a notice on it
  double board_allowance = 3;  ///< with this many times the detail of the chalk.
  int box_samples = 28;        ///< Each way. The fattest stroke is then under three, and counts as detail.
};

/// Whether the picture's fine detail is lighter than its surroundings, as chalk on a board is.
bool may_have_light_ink(const cv::Mat3b& picture, const PolarityOptions& options = {});

/// The same within these boxes alone. In the negative, a card on a dark table passes for a figure, but its ink is dark.
bool has_light_ink(const cv::Mat3b& picture, std::span<const cv::Rect2f> boxes, const PolarityOptions& options = {});

/// A negative that keeps its hues, so that purple chalk is still purple.
cv::Mat3b with_lightness_inverted(const cv::Mat3b& picture);

}  // namespace shapelang::vision
