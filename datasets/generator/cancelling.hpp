#pragma once

#include "datasets/generator/ink.hpp"
#include "datasets/generator/materials.hpp"

namespace shapelang::datasets {

/// Slashes, a cross or a scribble over a figure in this box. Lengths are in figure sizes.
Sketch cross_out(const cv::Rect2f& box, const Materials& materials, Random& random);

/// Lines, a wave or a long cross through a row, from the middle of its left end to the middle of its right.
Sketch strike_through(cv::Point2f from, cv::Point2f to, const Materials& materials, Random& random);

/// The pale, smeared trace that a rubber leaves of a drawing. `trace` is the share of its darkness that is left.
Artwork rubbed_out(Artwork artwork, float trace, Random& random);

}  // namespace shapelang::datasets
