#pragma once

#include <array>

#include "vision/layout/mark.hpp"

namespace shapelang::vision {

/// Costs are negative logarithms, and lengths are in figure sizes.
struct OrientationOptions {
  double turned_cost = 4.5;  ///< Most pictures are the right way up.
  double mirrored_cost = 5.5;
  double most_for_one_glyph = 5;
  float neighbour_gap = 0.45F;  ///< Figures this close are mostly in one row.
  double most_for_neighbours = 9;
  double many_rows_cost = 3;    ///< For over twice the rows that a quarter turn would give.
  double ragged_left_cost = 4;  ///< People start their rows under one another, and end them anywhere.
  float ragged = 1.5F;
  float flush = 0.4F;
};

/// By `Pose::index`, how unlikely each pose is to set the page upright. Goes by the glyphs and by how the figures line
/// up; the grammar has its say later.
std::array<double, Pose::kCount> pose_costs(std::span<const Mark> marks, const OrientationOptions& options = {});

}  // namespace shapelang::vision
