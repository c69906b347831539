#pragma once

#include <opencv2/core/mat.hpp>

namespace shapelang::vision {

/// Of any type, and at least two pixels each way. An odd last row or column is lost, since only an exact halving
/// takes OpenCV's fast path.
cv::Mat halved(const cv::Mat& picture);

/// Scales without losing hairlines, and faster than one pass of area averaging.
cv::Mat3b resized(cv::Mat3b picture, cv::Size size);

}  // namespace shapelang::vision
