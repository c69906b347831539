#pragma once

#include <ostream>

#include "datasets/generator/mixes.hpp"
#include "vision/segment/detector.hpp"

namespace shapelang::datasets {

/// Each is for the script in models/ that trains its network.
struct SampleFiles {
  std::ostream& views;
  std::ostream& marks;
  std::ostream& inscriptions;
  std::ostream& shapes;
};

/// Appends the page as the detector sees it, and labelled crops of its marks and of what a detector might take for one.
/// Given a trained `detector`, it adds crops of that one's mistakes instead of the page.
void write_samples(const SampleFiles& files, const Page& page, Mix mix, Random& random,
                   vision::Detector* detector = nullptr);

}  // namespace shapelang::datasets
