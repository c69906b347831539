#pragma once

#include <span>

#include "vision/inference/network.hpp"
#include "vision/segment/view.hpp"

namespace shapelang::vision {

struct SurroundingsOptions {
  float figure_pixels = 12;  ///< Enough to show the end of an outline that sticks out from under something.
  float margin = 2;          ///< In figure sizes: room for one more figure, or one more row.
  float most_pixels = 1'000'000;
};

/// The figures that were read and the paper round them, seen coarsely.
struct Surroundings {
  /// The view's ink, its paper, and a plane that marks the figures. Zero in all of them is outside the picture.
  cv::Mat planes;
  cv::Rect2f area;  ///< In the picture.
  cv::Mat1b near;   ///< Marks what is within the margin of a figure. Short rows leave corners that are not.
};

/// There must be at least one figure.
Surroundings surroundings_of(const View& view, std::span<const cv::Rect2f> figures,
                             const SurroundingsOptions& options = {});

/// Tells whether glare, or something that lies on the page, hides a figure. What is left of a program is often a
/// program too, and reads with no other doubt.
class OcclusionModel {
 public:
  explicit OcclusionModel(std::string_view onnx) : network_(onnx, Network::InputSize::Varying) {}

  /// That one is hidden among these figures, or next to them.
  float probability(const View& view, std::span<const cv::Rect2f> figures);

 private:
  /// The highest of those near the figures.
  double log_odds(const cv::Mat& planes, const cv::Mat& near);

  Network network_;
};

}  // namespace shapelang::vision
