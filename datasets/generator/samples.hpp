#pragma once

#include <ostream>

#include "datasets/generator/mixes.hpp"
#include "vision/classify/classifier.hpp"
#include "vision/segment/detector.hpp"

namespace shapelang::datasets {

/// Each is for the script in models/ that trains its network, or null if that is not wanted.
struct SampleFiles {
  std::ostream* detector = nullptr;
  std::ostream* marks = nullptr;
  std::ostream* inscriptions = nullptr;
  std::ostream* shapes = nullptr;
  std::ostream* separator = nullptr;
  std::ostream* masked_inscriptions = nullptr;
};

/// Cuts labelled samples from pages. A network's samples have the real mistakes of the networks before it.
class SampleWriter {
 public:
  SampleWriter(const SampleFiles& files, const vision::Weights& weights);

  void add(const Page& page, Random& random);

 private:
  void add_crops(const Page& page, Random& random);

  SampleFiles files_;
  vision::Detector detector_;
  vision::Classifier classifier_;
  vision::Separator separator_;
};

}  // namespace shapelang::datasets
