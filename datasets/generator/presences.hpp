#pragma once

#include <ostream>

#include "datasets/generator/page.hpp"
#include "vision/classify/classifier.hpp"
#include "vision/segment/detector.hpp"

namespace shapelang::datasets {

/// A page for the presence network: a program, a few scattered figures, or none, with whatever lies round them.
Page make_presence_page(const Materials& materials, Random& random);

/// Writes a line of JSON with the features of each mark that the reader finds on the page, and what it really is.
void write_presences(std::ostream& stream, const Page& page, vision::Detector& detector, vision::Classifier& classifier,
                     Random& random);

}  // namespace shapelang::datasets
