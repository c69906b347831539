#pragma once

#include <string_view>

#include "vision/classify/evidence.hpp"
#include "vision/network.hpp"

namespace shapelang::vision {

struct ClassifierOptions {
  float clear_at_a_glance = 0.97F;  ///< A mark that is less clear is looked at again, and the answers are averaged.
  float least_plain = 0.02F;        ///< The probability of a plain figure from which its outline is measured.
  float posed_share = 0.09F;        ///< Of the glyphs in training, which the network's answer includes.
};

/// Tells what a patch holds. One network spells inscriptions; the other names a plain figure's shape, colour and fill.
class Classifier {
 public:
  Classifier(std::string_view inscription_onnx, std::string_view shape_onnx, const ClassifierOptions& options = {});

  /// `usual` is the page's ordinary figure.
  Evidence classify(const Patch& patch, const Extent& usual);

 private:
  Evidence read_inscription(const cv::Mat4b& crop, Context context);
  Evidence name_shape(const cv::Mat4b& crop, Geometry geometry, Pose pose);
  void add_shape(const Patch& patch, Evidence& evidence);
  [[nodiscard]] bool is_clear(const Evidence& evidence) const;

  ClassifierOptions options_;
  Network inscriptions_;
  Network shapes_;
  Lexicon lexicon_;
};

}  // namespace shapelang::vision
