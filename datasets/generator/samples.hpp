#pragma once

#include <ostream>

#include "datasets/generator/page.hpp"
#include "vision/segment/detector.hpp"

namespace shapelang::datasets {

/// A page for training: any tool, alphabet and size, its figures in no order, and now and then no figures at all.
Page make_training_page(float smallest_unit, float largest_unit, const Materials& materials, Random& random);

/// Appends the page as the detector sees it, with its boxes. models/detector.py reads the records.
void write_view(std::ostream& stream, const Page& page, Random& random);

/// Appends a labelled crop for what the detector finds on the page, rightly or wrongly. models/classifier.py reads
/// the records.
void write_crops(std::ostream& stream, const Page& page, vision::Detector& detector, Random& random);

}  // namespace shapelang::datasets
