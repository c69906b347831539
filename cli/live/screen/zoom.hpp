#pragma once

#include <opencv2/core/types.hpp>
#include <span>

namespace shapelang::cli::live {

struct ZoomOptions {
  double margin = 0.9;          ///< Round the program, in figure sizes. It has room for the labels.
  double least_height = 4.5;    ///< In figure sizes. Any closer, and a camera's pixels are all that grows.
  double least_gain = 1.25;     ///< A smaller one is not worth a move.
  double easing_seconds = 0.2;  ///< In which the view goes two thirds of its way.
};

/// Chooses the part of the frame to show, so that the program fills the screen and yet does not swim.
/// Areas are in the frame's pixels and of the shape of the screen's video, so they may reach past the frame.
class Zoom {
 public:
  /// With no figures it shows the whole frame.
  void aim(cv::Size frame, std::span<const cv::Rect> figures, const ZoomOptions& options = {});
  void advance(double seconds, const ZoomOptions& options = {});

  /// Whether all of these will be in view.
  bool shows(std::span<const cv::Rect> figures) const;
  cv::Rect2d area() const { return area_; }

 private:
  cv::Size frame_;
  cv::Rect2d area_;
  cv::Rect2d target_;
};

/// The least area that shows the whole of a box.
cv::Rect2d area_round(const cv::Rect2d& box);

}  // namespace shapelang::cli::live
