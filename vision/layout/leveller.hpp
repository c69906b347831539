#pragma once

#include <vector>

#include "vision/layout/rows.hpp"

namespace shapelang::vision {

/// Lengths are in figure sizes.
struct SlopeOptions {
  float neighbour_reach = 3;  ///< Figures this near give the slope,
  float most_slope = 0.15F;   ///< if they are about level,
  float scatter = 0.3F;       ///< give or take this.
  std::size_t fewest_pairs = 3;
};

/// Compares heights after the slope that the rows share has been taken out. It may change across the page, as it does
/// near a book's spine.
class Leveller {
 public:
  /// The figures are from left to right, and there is at least one.
  Leveller(std::span<const Mark* const> figures, float unit, const SlopeOptions& options = {});

  [[nodiscard]] float height(const Mark& mark) const;

  /// How far a mark is above or below a row, judged by the row's nearest figures, so that the row may sag.
  [[nodiscard]] float offset(const Mark& mark, const Row& row) const;

 private:
  std::vector<cv::Point2f> baseline_;  // A point for each figure.
  float slope_ = 0;                    // Beyond its ends.
};

}  // namespace shapelang::vision
