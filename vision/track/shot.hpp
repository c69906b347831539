#pragma once

#include <opencv2/core/mat.hpp>
#include <span>
#include <vector>

#include "vision/image/boxes.hpp"
#include "vision/track/motion.hpp"

namespace shapelang::vision::track {

/// A part of the current frame at a resolution that suits the size of its figures. Shots from different times that are
/// cropped with one grid line up, cell for cell.
struct Grid {
  /// `unit` is the size of a figure in pixels of the frame.
  Grid(const cv::Rect2f& area, float unit, float cells_per_unit);

  /// The cells under a box of the frame, as far as they are in the grid.
  cv::Rect cells_of(const cv::Rect2f& box) const;
  /// Set under each box, and for `margin` pixels of the frame round it.
  cv::Mat1b mask_of(std::span<const cv::Rect2f> boxes, float margin = 0) const;

  cv::Point2f origin;
  float scale;  ///< Cells for each pixel.
  cv::Size size;
};

/// A frame at every power of two of its size, and how the page has moved since. Copies share the pixels.
class Shot {
 public:
  Shot() = default;
  /// Copies an 8-bit BGR or grey picture.
  explicit Shot(const cv::Mat& picture);

  const cv::Mat3b& picture() const { return levels_.front(); }
  /// Where its edges now lie.
  cv::Rect2f bounds() const { return to_now(cv::Rect2f({}, picture().size())); }
  cv::Mat3b crop(const Grid& grid) const;
  void drop_pixels() { levels_.clear(); }

  Motion to_now;

 private:
  std::vector<cv::Mat3b> levels_;
};

using vision::grown;
using vision::union_of;

/// Each channel's median under the mask, or zero where the mask is empty.
cv::Vec3f median_color(const cv::Mat3f& picture, const cv::Mat1b& mask);

}  // namespace shapelang::vision::track
