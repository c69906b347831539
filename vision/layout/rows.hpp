#pragma once

#include <vector>

#include "vision/layout/mark.hpp"

namespace shapelang::vision {

struct Row {
  std::vector<const Mark*> marks;  ///< Left to right: figures, and whatever else of their size stands among them.
  bool crowded = false;            ///< So near the row above that its figures might belong there.
};

/// The rows of the program, top to bottom, without titles, names and stray marks. They point into `marks`.
std::vector<Row> find_rows(std::span<const Mark> marks);

struct Placed {
  cv::Rect2f box;
  bool is_digit = false;
};

/// For each figure of a row, whether a wide gap parts it from the one before.
std::vector<bool> wide_gaps(std::span<const Placed> row);

}  // namespace shapelang::vision
