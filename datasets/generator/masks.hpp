#pragma once

#include <ostream>

#include "datasets/generator/sheet.hpp"

namespace shapelang::datasets {

/// Appends each inscription as the separator might give it, for models/masked_inscriptions.py. It needs no paper,
/// camera or network, so it is many times as fast as cutting the same samples from a page, and none is illegible.
void write_drawn_masks(std::ostream& stream, const Composition& composition, Random& random);

}  // namespace shapelang::datasets
