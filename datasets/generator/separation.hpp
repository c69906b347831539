#pragma once

#include <ostream>

#include "datasets/generator/page.hpp"
#include "vision/classify/separator.hpp"

namespace shapelang::datasets {

/// Appends a crop of each inscribed figure, with a mask of its inscription, for models/separator.py.
void write_masks(std::ostream& stream, const Page& page, Random& random);

/// Appends each inscription as a trained `separator` really gives it, for models/inscriptions.py.
void write_separated_inscriptions(std::ostream& stream, const Page& page, vision::Separator& separator, Random& random);

}  // namespace shapelang::datasets
