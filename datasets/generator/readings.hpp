#pragma once

#include <ostream>

#include "datasets/generator/page.hpp"
#include "vision/pipeline/recognizer.hpp"

namespace shapelang::datasets {

/// Reads a page such as a class might hand in, and appends a line of JSON: whether the reading is wrong, and the
/// features of its risk. A reading that no risk could make `ok` is left out. models/risk.py reads the lines.
void write_reading(std::ostream& stream, vision::Recognizer& recognizer, const Materials& materials, Random& random);

}  // namespace shapelang::datasets
