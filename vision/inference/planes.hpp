#pragma once

#include <array>
#include <opencv2/core.hpp>
#include <vector>

namespace shapelang::vision {

/// A network's input: each channel of an 8-bit picture as a plane of (value - zero) / 128.
/// cv::dnn::blobFromImage widens to floats before it splits the channels, and takes several times as long.
inline cv::Mat as_planes(const cv::Mat& picture, const cv::Scalar& zero = {}) {
  const std::array shape{1, picture.channels(), picture.rows, picture.cols};
  cv::Mat planes(static_cast<int>(shape.size()), shape.data(), CV_32F);
  std::vector<cv::Mat> channels;
  cv::split(picture, channels);
  for (int channel = 0; channel < picture.channels(); ++channel) {
    const cv::Mat plane(picture.size(), CV_32F, planes.ptr<float>(0, channel));
    channels[channel].convertTo(plane, CV_32F, 1.0 / 128, -zero[channel] / 128);
  }
  return planes;
}

}  // namespace shapelang::vision
