#pragma once

#include <complex>
#include <opencv2/core/types.hpp>
#include <span>

namespace shapelang::vision::track {

/// How a page has moved between two frames: a shift, a turn and a change of size, as z -> factor * z + shift.
struct Motion {
  std::complex<float> factor = 1;
  std::complex<float> shift = 0;

  cv::Point2f operator()(cv::Point2f point) const;
  /// The box stays upright.
  cv::Rect2f operator()(const cv::Rect2f& box) const;

  Motion then(const Motion& next) const { return {next.factor * factor, next.factor * shift + next.shift}; }
  Motion inverse() const { return {1.0F / factor, -shift / factor}; }
};

struct Match {
  cv::Point2f from;
  cv::Point2f to;
};

/// The least-squares motion of one or more points. Those within about `unit` of each other give mostly a shift.
Motion fit_motion(std::span<const Match> matches, float unit);

}  // namespace shapelang::vision::track
