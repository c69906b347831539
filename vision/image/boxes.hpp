#pragma once

#include <algorithm>
#include <opencv2/core/types.hpp>
#include <span>
#include <vector>

#include "vision/image/quantile.hpp"

namespace shapelang::vision {

inline cv::Point2f centre_of(const cv::Rect2f& box) { return (box.tl() + box.br()) / 2; }

inline float long_side(const cv::Rect2f& box) { return std::max(box.width, box.height); }

/// A size that is about the same for all the figures of a page: a bar's length, but a word's height.
inline float figure_size(const cv::Rect2f& box) {
  const float shorter = std::min(box.width, box.height);
  return shorter < 0.3F * long_side(box) ? long_side(box) : std::min(long_side(box), 1.25F * shorter);
}

/// Zero if there are none.
inline float median_figure_size(std::span<const cv::Rect2f> boxes) {
  std::vector<float> sizes(boxes.size());
  std::ranges::transform(boxes, sizes.begin(), figure_size);
  return median(sizes);
}

inline cv::Rect2f union_of(std::span<const cv::Rect2f> boxes) {
  cv::Rect2f all;
  for (const cv::Rect2f& box : boxes) all |= box;
  return all;
}

inline cv::Rect2f box_around(cv::Point2f centre, cv::Size2f size) { return {centre - cv::Point2f(size) / 2, size}; }

inline cv::Rect2f scaled(const cv::Rect2f& box, float factor) { return {box.tl() * factor, box.size() * factor}; }

inline cv::Rect2f grown(const cv::Rect2f& box, float margin) {
  return {box.x - margin, box.y - margin, box.width + 2 * margin, box.height + 2 * margin};
}

/// Where a box lies after the picture is turned clockwise about its origin.
inline cv::Rect2f turned(cv::Rect2f box, int quarter_turns) {
  for (int turn = 0; turn < quarter_turns; ++turn) box = {-box.br().y, box.x, box.height, box.width};
  return box;
}

/// The blank between two boxes, by the shortest way; negative where they overlap.
inline float gap_between(const cv::Rect2f& a, const cv::Rect2f& b) {
  return std::max({a.x - b.br().x, b.x - a.br().x, a.y - b.br().y, b.y - a.br().y});
}

/// From a box to the nearest edge of a picture; negative if it runs off.
inline float clearance(const cv::Rect2f& box, cv::Size2f picture) {
  return std::min({box.x, box.y, picture.width - box.br().x, picture.height - box.br().y});
}

/// Widens a thin box to this share of its length. A pixel's error across a pen line would otherwise swamp any
/// comparison of areas.
inline cv::Rect2f with_min_aspect(const cv::Rect2f& box, float share = 0.3F) {
  const float least = share * long_side(box);
  return box_around(centre_of(box), {std::max(box.width, least), std::max(box.height, least)});
}

/// Intersection over union.
inline float overlap(const cv::Rect2f& a, const cv::Rect2f& b) {
  const float shared = (with_min_aspect(a) & with_min_aspect(b)).area();
  return shared / (with_min_aspect(a).area() + with_min_aspect(b).area() - shared);
}

/// How much of `part` lies within `whole`.
inline float share_inside(const cv::Rect2f& part, const cv::Rect2f& whole) {
  return (with_min_aspect(part, 0.1F) & with_min_aspect(whole, 0.1F)).area() / with_min_aspect(part, 0.1F).area();
}

}  // namespace shapelang::vision
