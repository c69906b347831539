#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "vision/boxes.hpp"
#include "vision/classify/classifier.hpp"
#include "vision/segment/segmenter.hpp"

namespace shapelang::vision {

/// A candidate that has been looked at.
struct Mark {
  Candidate found;
  cv::Rect2f box;  ///< As on the page when it is turned upright.
  Evidence evidence;
  float presence = 0;  ///< The probability that it is a figure, given all of the page.

  [[nodiscard]] bool is_figure() const { return presence > 0.5F; }
  [[nodiscard]] float size() const {
    const bool slender = evidence.has(Shape::None) + evidence.has(Shape::Bar) + evidence.has(Shape::UprightBar) > 0.5F;
    return slender || box.height > 2.5F * box.width ? long_side(box) : figure_size(box);
  }
};

inline float logit(float probability) {
  const float bounded = std::clamp(probability, 1e-4F, 1 - 1e-4F);
  return std::log(bounded / (1 - bounded));
}

/// The usual size of the figures among the marks, or zero if there are none.
float usual_size(std::span<const Mark> marks);

/// The figure nearest to a mark, other than itself. Null if there is none.
const Mark* nearest_figure(const Mark& mark, std::span<const Mark> marks);

}  // namespace shapelang::vision
