#pragma once

#include <opencv2/core/mat.hpp>
#include <vector>

#include "vision/sheet/rectify.hpp"

// What may hide part of a box and leave its frame alone.
namespace shapelang::vision::sheet {

/// Places are in the pixels of the flat page.
struct Cover {
  bool is_burnt_out = false;  ///< Glare has left nothing to see somewhere.
  /// Where the paper is not the page's: a sticky note, a thing or a sheen, but also a card or a filled figure.
  std::vector<cv::Rect> patches;
};

/// One for each of the page's frames.
std::vector<Cover> find_covers(const FlatPage& page);

}  // namespace shapelang::vision::sheet
