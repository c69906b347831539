#pragma once

#include <opencv2/core/mat.hpp>

#include "datasets/generator/habits.hpp"
#include "datasets/generator/random.hpp"

namespace shapelang::datasets {

struct Photograph {
  cv::Mat3b picture;
  cv::Matx33f from_sheet;  ///< Takes points on the sheet to points in the picture.
};

/// The sheet on a desk, seen at an angle, under uneven coloured light, through a cheap lens and a JPEG encoder.
Photograph photograph(const cv::Mat3b& sheet, float unit, Random& random, const Habits& habits = {});

}  // namespace shapelang::datasets
