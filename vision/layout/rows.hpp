#pragma once

#include <vector>

#include "vision/layout/mark.hpp"

namespace shapelang::vision {

/// Lengths are in figure sizes.
struct RowOptions {
  float crowded_pitch = 0.75F;  ///< Rows nearer than this overlap.
  float stray_reach = 1.2F;     ///< How far beyond a row's end another mark still stands in it.
  float stray_tolerance = 0.4F;
  float least_stray_size = 0.45F;  ///< Less is a speck, or small writing.
  float most_stray_size = 2.5F;
  float covering_overlap = 0.25F;     ///< A doubtful mark with more of this on a figure is a part of it,
  float covering_share = 0.6F;        ///< as is one with more of itself inside.
  float farthest_bare_row = 2.8F;     ///< From the other rows, for one with no outline in it to belong,
  int fewest_strokes = 3;             ///< unless it has this many strokes
  float sure = 0.93F;                 ///< with this presence.
  float letter_gap = 0.4F;            ///< Ink this near to writing is a part of it.
  float least_trace = 0.05F;          ///< For what may have been rubbed out to explain a gap.
  float least_presence = 0.001F;      ///< For a mark to have a place in a row,
  float least_presence_alone = 0.3F;  ///< and to have a row of its own.
  float wide_gap = 1.5F;              ///< Of the row's usual gap.
};

struct Row {
  /// Left to right: figures, those taken back, and whatever else of their size stands among them.
  std::vector<const Mark*> marks;
  bool crowded = false;               ///< So near the row above that its figures might belong there.
  std::vector<const Mark*> inserted;  ///< Those of `marks` that were drawn over or under the row, or well out of line.

  /// Puts a mark in its place from left to right.
  void insert(const Mark& mark);
};

/// The rows of the program, top to bottom, without stray marks. They point into `marks`.
std::vector<Row> find_rows(std::span<const Mark> marks, const RowOptions& options = {});

struct Placed {
  cv::Rect2f box;
  bool is_digit = false;
};

/// For each figure of a row, whether a wide gap parts it from the one before.
std::vector<bool> wide_gaps(std::span<const Placed> row, const RowOptions& options = {});

}  // namespace shapelang::vision
