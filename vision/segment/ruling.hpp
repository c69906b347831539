#pragma once

#include <opencv2/core/mat.hpp>

namespace shapelang::vision {

/// Takes out of a map of darkness the near-level and near-upright lines that run right across it.
///
/// Only a line's own darkness goes, so a pencil stroke that crosses or follows it stays. Where the line hides all,
/// a stroke is joined across it. The map must be well wider than the figure in it, and its sides multiples of four.
cv::Mat1b without_ruling(const cv::Mat1b& darkness);

}  // namespace shapelang::vision
