#pragma once

#include <opencv2/core/mat.hpp>

namespace shapelang::vision {

/// A picture turned so that its rows are level, on a canvas that holds all of it.
class Levelled {
 public:
  Levelled(const cv::Mat3b& original, double degrees);

  [[nodiscard]] const cv::Mat3b& picture() const { return picture_; }
  [[nodiscard]] cv::Rect in_original(const cv::Rect2f& box) const;

 private:
  cv::Rect bounds_;
  cv::Mat3b picture_;
  cv::Matx23d back_;
};

}  // namespace shapelang::vision
