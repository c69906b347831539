#pragma once

#include <opencv2/core/mat.hpp>

namespace shapelang::datasets {

/// A hand with its arm and its shadow, reaching up from below to `tip`. `length` is from wrist to tip, in pixels.
void paint_hand(cv::Mat3b& picture, cv::Point2f tip, float length);

}  // namespace shapelang::datasets
