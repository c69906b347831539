#pragma once

#include "vision/classify/classifier.hpp"
#include "vision/classify/occlusion.hpp"
#include "vision/layout/presence.hpp"
#include "vision/layout/risk.hpp"
#include "vision/reader.hpp"
#include "vision/segment/detector.hpp"

namespace shapelang::vision {

struct PoseSearchOptions {
  double clear_margin = 4;     ///< A pose that costs this much more than the best is not tried.
  double unknown_cost = 3;     ///< A glyph that is the wrong way up passes for a foreign sign.
  std::size_t most_looks = 3;  ///< Each look at a page with glyphs takes as long as the first.
};

struct Recognition {
  Reading reading;
  // For fitting the risk.
  std::string likeliest;  ///< The program without the marks that are shown only as doubts.
  RiskFactors factors;
};

/// The stages behind `Reader`, from pixels to a reading.
class Recognizer {
 public:
  explicit Recognizer(const Weights& weights = built_in_weights);

  Recognition read(const cv::Mat3b& picture, const ReadOptions& options);

 private:
  Detector detector_;
  Classifier classifier_;
  PresenceModel presence_;
  OcclusionModel occlusion_;
  RiskModel risk_;
};

}  // namespace shapelang::vision
