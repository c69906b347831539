#pragma once

#include <array>
#include <opencv2/core/mat.hpp>
#include <vector>

#include "vision/draw/scene.hpp"

// The printed line round an answer box. Following it shows how the paper curls, and that nothing covers the box.
namespace shapelang::vision::sheet {

/// Adds the line just outside the box, which is in millimetres.
void add_frame(scene::Scene& page, const cv::Rect2f& box);

/// The middle of that line.
cv::Rect2f line_round(const cv::Rect2f& box);

/// One side of a frame as it was found, in pixels, in stretches of equal length.
struct Edge {
  bool upright = false;
  float from = 0;  ///< Along it.
  float to = 0;
  std::vector<float> across;  ///< Where the line is in each stretch; where it is not seen, where it should be.
  std::vector<bool> seen;

  float across_at(float along) const;
  bool is_mostly_seen() const;
};

struct Frame {
  Edge top;
  Edge right;
  Edge bottom;
  Edge left;

  std::array<const Edge*, 4> edges() const { return {&top, &right, &bottom, &left}; }
  /// Clockwise from the top left.
  std::array<cv::Point2f, 4> corners() const;
  std::vector<cv::Point2f> outline() const;
  /// Whether the top and the bottom are both missing somewhere, as they are under a hand or another sheet.
  bool is_interrupted() const;
};

/// Follows a box's frame on a flat page of `scale` pixels to the millimetre.
Frame trace_frame(const cv::Mat3b& page, float scale, const cv::Rect2f& box);

/// Paints the line out, and keeps the strokes that cross it or run along it.
void erase_frame(cv::Mat3b& page, float scale, const Frame& frame);

}  // namespace shapelang::vision::sheet
