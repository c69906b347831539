#pragma once

#include <vector>

#include "vision/segment/detector.hpp"

namespace shapelang::vision {

struct Segmentation {
  View view;
  std::vector<Candidate> candidates;
};

/// Finds the scale at which the picture's figures are best seen, and what is there at that scale.
Segmentation segment(const cv::Mat3b& picture, Detector& detector);

/// Looks again with the view turned clockwise by one to three quarter turns, since upright figures are found best.
/// The boxes are still in the pixels of the picture as given.
std::vector<Candidate> candidates_when_turned(const View& view, int quarter_turns, Detector& detector);

/// Of a third of a quarter turn either way, the one at which the detector finds far more. Zero if neither does.
double tilt_that_shows_more(const Segmentation& found, Detector& detector);

}  // namespace shapelang::vision
