#pragma once

#include <opencv2/core/mat.hpp>
#include <optional>
#include <span>
#include <vector>

#include "vision/sheet/frame.hpp"
#include "vision/sheet/locate.hpp"

namespace shapelang::vision::sheet {

/// A page as it was printed: upright, flat, and from edge to edge.
struct FlatPage {
  cv::Mat3b pixels;
  float scale = 0;            ///< Pixels to the millimetre: never more than the picture had.
  std::vector<Frame> frames;  ///< One for each box.
};

/// How many pixels of the picture a millimetre in the middle of the page takes.
double resolution_of(const Location& location);

/// Takes the boxes that the page should have, in millimetres. None if two codes placed the page and it is not there.
std::optional<FlatPage> rectify(const cv::Mat3b& picture, const Location& location, std::span<const cv::Rect2f> boxes);

}  // namespace shapelang::vision::sheet
