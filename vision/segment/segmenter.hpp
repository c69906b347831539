#pragma once

#include <vector>

#include "vision/segment/detector.hpp"

namespace shapelang::vision {

struct SegmentOptions {
  /// In a view of this area the figures of most photographs are already a good size, so one pass is enough.
  double first_view_pixels = 200'000;
  double largest_view_pixels = 16'000'000;
  double most_zoom = 2;
  double finest_search = 0.4;  ///< No closer view is tried once the search has reached this scale.
  double scale_step = 2.3;     ///< Between the views that are searched; the detector spans far more.
  // The size of a figure, in pixels of the view.
  float smallest_good_size = 25;
  float best_size = 35;
  float largest_good_size = 54;
  float confident_score = 0.45F;
  std::size_t enough_figures = 3;   ///< To end the search.
  float likely_size = 0;            ///< Of a figure in the picture, to be tried first. Zero if there is no guess.
  float clear_score = 0.75F;        ///< A part of a figure seldom gets it.
  float glyph_score_gap = 0.15F;    ///< A glyph that passes for a figure scores at least this much less than its own.
  float least_glyph_share = 0.45F;  ///< Of its figure's size.
  int most_rescalings = 3;
};

struct Segmentation {
  cv::Mat3b picture;  ///< With its ink darker than its ground.
  View view;
  Detection detection;
  std::vector<cv::Rect2f> confident;  ///< The boxes that are surely figures, or were.
  float merit = 0;                    ///< Grows with the number, size and score of those.

  /// The usual size of the confident boxes, or zero.
  [[nodiscard]] float unit() const;
};

/// Finds the scale at which the picture's figures are best seen, and what is there at that scale.
Segmentation segment(const cv::Mat3b& picture, Detector& detector, const SegmentOptions& options = {});

/// The same where the figures' size in the picture is known.
Segmentation segment_at(const cv::Mat3b& picture, float unit, Detector& detector, const SegmentOptions& options = {});

/// Searches again with the rows and columns swapped. Most pages in training lie level, and so it misses less.
Detection detect_sideways(const View& view, Detector& detector);

}  // namespace shapelang::vision
