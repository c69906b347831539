#pragma once

#include <ostream>

#include "datasets/generator/page.hpp"

namespace shapelang::datasets {

/// Makes a page, and appends records for models/occlusion.py: the page as it is, and with things over its figures and
/// beside them.
void write_occlusions(std::ostream& stream, const Materials& materials, Random& random);

}  // namespace shapelang::datasets
