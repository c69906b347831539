#pragma once

#include <vector>

#include "vision/layout/rows.hpp"

namespace shapelang::vision {

/// Lengths are in figure sizes.
struct InsertionOptions {
  std::size_t most_figures = 2;  ///< More are a row of their own.
  float farthest = 0.6F;         ///< Above or below the row that it was meant for.
  float most_shift = 0.6F;       ///< Sideways from the figure that it replaces.
  float wide_gap = 1;            ///< After this, the end of a row may belong to the next.
  float nearer_share = 0.5F;     ///< Of its distance from the row above, for one that replaces nothing.
  float sure_glyph = 0.5F;
};

/// A pupil with no room left in a row draws a figure over or under a crossed-out one, or over the place where it was
/// forgotten. Moves each such figure into that place, and lists it in `Row::inserted`.
void merge_insertions(std::vector<Row>& rows, float unit, const InsertionOptions& options = {});

}  // namespace shapelang::vision
