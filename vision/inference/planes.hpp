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
    channels[channel].convertTo(plane, CV_32F, 1.0 / 128, channel < cv::Scalar::rows ? -zero[channel] / 128 : 0);
  }
  return planes;
}

/// One channel of a network's output, which has four quarter-size planes for it: one for each cell of a 2 x 2 block.
inline cv::Mat1f pixel_shuffle(const cv::Mat& output, int channel = 0) {
  const int columns = output.size[3];
  cv::Mat1f map(2 * output.size[2], 2 * columns);
  for (int y = 0; y < map.rows; ++y) {
    const auto* even = output.ptr<float>(0, 4 * channel + 2 * (y % 2), y / 2);
    const auto* odd = output.ptr<float>(0, 4 * channel + 2 * (y % 2) + 1, y / 2);
    for (int x = 0; x < columns; ++x) {
      map(y, 2 * x) = even[x];
      map(y, 2 * x + 1) = odd[x];
    }
  }
  return map;
}

}  // namespace shapelang::vision
