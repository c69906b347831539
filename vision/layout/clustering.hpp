#pragma once

#include "vision/layout/leveller.hpp"

namespace shapelang::vision {

/// A step is how far one figure is above another, as a share of their mean height. Other lengths are in figure sizes.
struct ClusteringOptions {
  float least_height = 0.9F;   ///< A bar or a small figure takes this much of its row.
  float most_step = 0.85F;     ///< From one figure of a row to the next.
  float doubtful_step = 1.1F;  ///< Up to this, a figure is likelier to continue a row than to start one.
  float gap_cost = 0.6F;       ///< The step that is as unlikely as a gap of one figure.
  float stacked_step = 0.55F;  ///< One figure is over another if it is this much higher,
  float stacked_share = 0.4F;  ///< and they share this much of the narrower's width.
};

/// Single-linkage clustering, in which no row may hold a figure over another. A row can then rise and fall by more
/// than the space between two rows.
class RowClusterer {
 public:
  RowClusterer(const Leveller& leveller, float unit, const ClusteringOptions& options = {})
      : leveller_(leveller), unit_(unit), options_(options) {}

  /// Top to bottom. The figures are from left to right. A figure that follows a doubtful step is `inserted`.
  [[nodiscard]] std::vector<Row> rows_of(std::span<const Mark* const> figures) const;

 private:
  [[nodiscard]] float step(const Mark& first, const Mark& second) const;
  [[nodiscard]] bool are_stacked(const Row& first, const Row& second) const;

  const Leveller& leveller_;
  float unit_;
  ClusteringOptions options_;
};

}  // namespace shapelang::vision
