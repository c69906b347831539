#pragma once

#include "vision/layout/mark.hpp"
#include "vision/reading.hpp"

namespace shapelang::vision {

struct PageReading {
  Reading reading;
  double cost = 0;  ///< As `Decoding::cost`.
};

/// Reads marks that are upright and weighed: their rows, their tokens, and every reason for doubt.
PageReading read_marks(std::span<const Mark> marks, cv::Size picture, bool separate_digits,
                       std::span<const std::string> preset_variables = {});

}  // namespace shapelang::vision
