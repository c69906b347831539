#pragma once

#include <opencv2/core/mat.hpp>

namespace shapelang::vision {

/// A picture at the scale at which figures are looked for, with its light and colour cast taken out.
struct View {
  cv::Mat3b ink;     ///< How much darker than the paper each channel is; zero on bare paper.
  cv::Mat3b paper;   ///< What the picture would show with no ink on it, at low resolution.
  double scale = 1;  ///< Pixels of `ink` to one of the picture.
};

View make_view(const cv::Mat3b& picture, double scale);

}  // namespace shapelang::vision
