#pragma once

#include <opencv2/core/mat.hpp>

namespace shapelang::vision {

/// Of any type, and at least two pixels each way. An odd last row or column is lost, since only an exact halving
/// takes OpenCV's fast path.
cv::Mat halved(const cv::Mat& picture);

/// Scales without losing hairlines, and faster than one pass of area averaging.
cv::Mat3b resized(cv::Mat3b picture, cv::Size size);

/// A part of a picture of size `whole`, interpolated from a coarser map of all of it.
cv::Mat3b resampled_part(const cv::Mat3b& map, cv::Size whole, const cv::Rect& part, cv::Size size);

}  // namespace shapelang::vision
