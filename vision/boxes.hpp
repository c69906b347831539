#pragma once

#include <algorithm>
#include <cstddef>
#include <opencv2/core/types.hpp>
#include <vector>

namespace shapelang::vision {

inline cv::Point2f centre_of(const cv::Rect2f& box) { return (box.tl() + box.br()) / 2; }

inline float long_side(const cv::Rect2f& box) { return std::max(box.width, box.height); }

inline cv::Rect2f box_around(cv::Point2f centre, cv::Size2f size) { return {centre - cv::Point2f(size) / 2, size}; }

/// Widens a thin box to this share of its length. A pixel's error across a pen line would otherwise swamp any
/// comparison of areas.
inline cv::Rect2f plumped(const cv::Rect2f& box, float share = 0.3F) {
  const float least = share * long_side(box);
  return box_around(centre_of(box), {std::max(box.width, least), std::max(box.height, least)});
}

/// Intersection over union.
inline float overlap(const cv::Rect2f& a, const cv::Rect2f& b) {
  const float shared = (plumped(a) & plumped(b)).area();
  return shared / (plumped(a).area() + plumped(b).area() - shared);
}

/// How much of `part` lies within `whole`.
inline float share_inside(const cv::Rect2f& part, const cv::Rect2f& whole) {
  return (plumped(part, 0.1F) & plumped(whole, 0.1F)).area() / plumped(part, 0.1F).area();
}

/// The value that this share of the values does not exceed, or zero if there are none.
inline float quantile(std::vector<float> values, float share) {
  if (values.empty()) return 0;
  const auto rank = std::min(values.size() - 1, static_cast<std::size_t>(share * values.size()));
  std::ranges::nth_element(values, values.begin() + static_cast<std::ptrdiff_t>(rank));
  return values[rank];
}

inline float median(std::vector<float> values) { return quantile(std::move(values), 0.5F); }

}  // namespace shapelang::vision
