#pragma once

#include <ostream>

#include "datasets/generator/page.hpp"
#include "vision/classify/patch.hpp"

namespace shapelang::datasets {

/// As the separator should give it: sharp, and in a pen that is neither a hairline nor a blot, whatever the picture
/// has. Only the patch's area and pose are used.
cv::Mat1b mask_of(Artwork artwork, const vision::Patch& patch, Random& random);

/// Appends an inscribed figure's crop with a mask of its inscription, if that is known, for models/separator.py.
void write_mask(std::ostream& stream, const Truth& figure, const vision::Patch& patch, Random& random);

}  // namespace shapelang::datasets
