#pragma once

#include <opencv2/core.hpp>

namespace shapelang::vision {

/// Zero where the area leaves the image. An area that lies within it shares its pixels.
inline cv::Mat padded_crop(const cv::Mat& image, const cv::Rect& area) {
  const cv::Rect seen = area & cv::Rect({}, image.size());
  if (seen == area) return image(area);
  cv::Mat crop = cv::Mat::zeros(area.size(), image.type());
  if (!seen.empty()) image(seen).copyTo(crop(seen - area.tl()));
  return crop;
}

inline cv::Size rounded_up(cv::Size size, int multiple) {
  return (size + cv::Size(multiple - 1, multiple - 1)) / multiple * multiple;
}

/// With zeros added to the right and below, up to a multiple each way.
inline cv::Mat padded_to_multiple(const cv::Mat& image, int multiple) {
  return padded_crop(image, {{}, rounded_up(image.size(), multiple)});
}

}  // namespace shapelang::vision
