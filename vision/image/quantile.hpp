#pragma once

#include <cmath>
#include <opencv2/core/mat.hpp>
#include <span>

namespace shapelang::vision {

/// The value that this share of the values does not exceed, or zero if there are none.
float quantile(std::span<const float> values, float share);

inline float median(std::span<const float> values) { return quantile(values, 0.5F); }

/// The level that this share of a sparse sample of the pixels does not exceed.
int level_at(const cv::Mat1b& image, int step, float share);

/// The probability that has these log odds.
template <typename Real>
Real sigmoid(Real log_odds) {
  return 1 / (1 + std::exp(-log_odds));
}

}  // namespace shapelang::vision
