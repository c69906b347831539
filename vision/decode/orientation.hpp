#pragma once

#include <opencv2/core/mat.hpp>
#include <string_view>

namespace shapelang::vision {

/// The orientation, 1 to 8, in EXIF data with or without its "Exif" prefix; 1 where it gives none.
int exif_orientation(std::string_view exif);

/// Whether setting a picture upright swaps its width and height.
bool swaps_sides(int orientation);

/// A picture stored with this orientation, as a viewer shows it. It may reuse the pixels of `stored`.
cv::Mat set_upright(cv::Mat stored, int orientation);

}  // namespace shapelang::vision
