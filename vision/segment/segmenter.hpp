#pragma once

#include <vector>

#include "vision/segment/detector.hpp"

namespace shapelang::vision {

struct Segmentation {
  View view;
  std::vector<Candidate> candidates;
};

/// A size that is about the same for all the figures of a page: a bar's length, but a word's height.
float figure_size(const cv::Rect2f& box);

/// Finds the scale at which the picture's figures are best seen, and what is there at that scale.
Segmentation segment(const cv::Mat3b& picture, Detector& detector);

}  // namespace shapelang::vision
