#pragma once

#include <opencv2/core/mat.hpp>

#include "datasets/generator/random.hpp"

namespace shapelang::datasets {

/// Folds, the creases of a sheet that was crumpled and smoothed out, or the ring that a cup leaves. `unit` is the
/// figure size in pixels.
void add_wear(cv::Mat3b& sheet, float unit, Random& random);

}  // namespace shapelang::datasets
