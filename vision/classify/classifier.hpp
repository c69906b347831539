#pragma once

#include "vision/classify/evidence.hpp"
#include "vision/classify/separator.hpp"
#include "vision/inference/network.hpp"
#include "vision/inference/weights.hpp"

namespace shapelang::vision {

struct ClassifierOptions {
  float clear_outline = 0.97F;  ///< A mark that is less clear is looked at again, and the answers are averaged.
  float clear_glyph = 0.97F;    ///< At 0.99, as many held-out composites are misread.
  float least_content = 0.01F;  ///< The probability from which a mark is spelled, or its outline measured.
  float posed_share = 0.09F;    ///< Of the glyphs in training, which the network's answer includes.
};

/// Tells what a patch holds.
class Classifier {
 public:
  explicit Classifier(const Weights& weights, const ClassifierOptions& options = {});

  /// The first look, which gives no tokens and only a rough shape. `usual` is the page's ordinary figure.
  Evidence locate(const Patch& patch, const Extent& usual);

  /// Adds what is written in the mark that `locate` found in this patch, or its shape if it is plain.
  void read(const Patch& patch, Evidence& evidence);

 private:
  Evidence name_shape(const cv::Mat4b& crop, Geometry geometry, Pose pose);
  void add_inscription(const Patch& patch, Evidence& evidence);
  void add_shape(const Patch& patch, Evidence& evidence);
  [[nodiscard]] bool is_clear(const Evidence& spelled) const;

  ClassifierOptions options_;
  Network marks_;         // Tells what kind of mark a patch holds, and where it and its inscription lie.
  Network inscriptions_;  // Spells an inscription, and tells which way up it is.
  Network shapes_;        // Names a plain figure's shape, colour and fill.
  Separator separator_;
  Network masked_inscriptions_;  // As `inscriptions_`, from the separator's mask alone.
};

}  // namespace shapelang::vision
