#pragma once

#include <vector>

#include "vision/layout/mark.hpp"

namespace shapelang::vision {

/// Lengths are in figure sizes.
struct RowOptions {
  float tolerance = 0.58F;      ///< How far above or below its neighbours a figure may sit.
  float crowded_pitch = 0.75F;  ///< Rows nearer than this overlap.
  float stray_reach = 1.2F;     ///< How far beyond a row's end another mark still stands in it.
  float stray_tolerance = 0.4F;
  float word_reach = 2;               ///< The same for words that would make it a line of text.
  float least_stray_size = 0.45F;     ///< Less is a speck, or small writing.
  float farthest_bare_row = 2.8F;     ///< From the other rows, for one with no outline in it to belong.
  float sure = 0.93F;                 ///< Of a mark's presence.
  float least_presence = 0.003F;      ///< For a mark to have a place in a row,
  float least_presence_alone = 0.3F;  ///< and to have a row of its own.
};

struct Row {
  /// Left to right: figures, those taken back, and whatever else of their size stands among them.
  std::vector<const Mark*> marks;
  bool crowded = false;  ///< So near the row above that its figures might belong there.
};

/// The rows of the program, top to bottom, without titles, names and stray marks. They point into `marks`.
std::vector<Row> find_rows(std::span<const Mark> marks, const RowOptions& options = {});

struct Placed {
  cv::Rect2f box;
  bool is_digit = false;
};

/// For each figure of a row, whether a wide gap parts it from the one before.
std::vector<bool> wide_gaps(std::span<const Placed> row);

}  // namespace shapelang::vision
