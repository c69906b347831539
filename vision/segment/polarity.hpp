#pragma once

#include <opencv2/core/mat.hpp>

namespace shapelang::vision {

/// Whether the picture's fine detail is lighter than its surroundings, as chalk on a board is.
bool may_have_light_ink(const cv::Mat3b& picture);

/// A negative that keeps its hues, so that purple chalk is still purple.
cv::Mat3b with_lightness_inverted(const cv::Mat3b& picture);

}  // namespace shapelang::vision
