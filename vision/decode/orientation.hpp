#pragma once

#include <opencv2/core/mat.hpp>
#include <string_view>

namespace shapelang::vision {

/// The orientation, 1 to 8, in EXIF data with or without its "Exif" prefix; 1 where it gives none.
int exif_orientation(std::string_view exif);

/// The size that a viewer shows.
cv::Size upright_size(cv::Size stored, int orientation);

/// Copies some rows of a stored picture, the first of which is `first_row`, to where a viewer shows them.
/// Both are 8-bit BGR, and `upright` is continuous.
void place_band(const cv::Mat& band, int first_row, int orientation, cv::Mat& upright);

}  // namespace shapelang::vision
