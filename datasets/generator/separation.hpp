#pragma once

#include <ostream>

#include "datasets/generator/page.hpp"
#include "vision/classify/patch.hpp"

namespace shapelang::datasets {

/// Appends an inscribed figure's crop with a mask of its inscription, if that is known, for models/separator.py.
void write_mask(std::ostream& stream, const Truth& figure, const vision::Patch& patch, Random& random);

}  // namespace shapelang::datasets
