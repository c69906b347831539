#pragma once

#include <span>

namespace shapelang::vision {

/// The value that this share of the values does not exceed, or zero if there are none.
float quantile(std::span<const float> values, float share);

inline float median(std::span<const float> values) { return quantile(values, 0.5F); }

}  // namespace shapelang::vision
