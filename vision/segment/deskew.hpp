#pragma once

#include <opencv2/core/mat.hpp>
#include <span>

namespace shapelang::vision {

/// Lengths are in figure sizes.
struct SkewOptions {
  float neighbour_reach = 3.5F;
  float row_scatter = 0.2F;         ///< How far off its row's line a figure usually sits.
  int most_degrees_left = 9;        ///< Glyphs and ruling are read as they stand up to this.
  float least_gain = 1.25F;         ///< How much better the figures must line up for the page to be turned.
  float margin = 4;                 ///< Kept round the figures, for those that were not found before.
  float largest_unit_pixels = 130;  ///< More is never looked at.
};

/// How far rows of these figures are from level or upright, in degrees clockwise. Zero if that is too little to matter.
int skew_degrees(std::span<const cv::Rect2f> figures, float unit, const SkewOptions& options = {});

/// The part of a picture round its figures, turned so that their rows are level or upright.
class Deskewed {
 public:
  Deskewed(const cv::Mat3b& original, std::span<const cv::Rect2f> figures, float unit, int degrees,
           const SkewOptions& options = {});

  [[nodiscard]] const cv::Mat3b& picture() const { return picture_; }
  [[nodiscard]] float unit() const { return unit_; }
  [[nodiscard]] cv::Rect2f in_original(const cv::Rect2f& box) const;

 private:
  cv::Mat3b picture_;
  float unit_;
  cv::Matx23d back_;
};

}  // namespace shapelang::vision
