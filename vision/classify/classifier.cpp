#include "vision/classify/classifier.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

#include "vision/boxes.hpp"
#include "vision/planes.hpp"

namespace shapelang::vision {
namespace {

constexpr float kClearAtAGlance = 0.97F;
constexpr float kClearGlyph = 0.7F;  // Lower, since its outline has yet to speak for it.

/// In the order of the network's output.
std::array<std::span<float>, 5> heads_of(Evidence& evidence) {
  return {evidence.content, evidence.shape, evidence.color, evidence.filled, evidence.turn};
}

void softmax(const float* logits, std::span<float> probabilities) {
  const float highest = *std::max_element(logits, logits + probabilities.size());
  std::transform(logits, logits + probabilities.size(), probabilities.begin(),
                 [&](float logit) { return std::exp(logit - highest); });
  const float total = std::accumulate(probabilities.begin(), probabilities.end(), 0.0F);
  for (float& probability : probabilities) probability /= total;
}

bool is_clear(const Evidence& evidence) {
  // A glyph on its side is read again anyway, once the page has been turned.
  if (evidence.has_glyph() > 0.5F && evidence.turn[0] < 0.1F) return true;
  const float clarity = std::ranges::max(evidence.content);
  if (evidence.has_glyph() > kClearAtAGlance) return clarity > kClearGlyph;
  if (evidence.is_plain() < 0.5F) return std::max(clarity, 1 - evidence.is_figure()) > kClearAtAGlance;
  return clarity * std::ranges::max(evidence.shape) * std::ranges::max(evidence.filled) > kClearAtAGlance;
}

}  // namespace

Shape Evidence::likeliest_shape() const { return static_cast<Shape>(std::ranges::max_element(shape) - shape.begin()); }

Color Evidence::likeliest_color() const { return static_cast<Color>(std::ranges::max_element(color) - color.begin()); }

Classifier::Classifier(std::string_view onnx) : network_(cv::dnn::readNetFromONNX(onnx.data(), onnx.size())) {
  // The first pass lays the network out. Done here, it can overlap with the decoding of a picture.
  look(cv::Mat4b::zeros(kShapeCrop), {.strength = 1});
}

// One crop at a time: a batch is no faster on one core, and each new batch size would lay the network out afresh.
Evidence Classifier::look(const cv::Mat4b& crop, const Geometry& geometry) {
  Evidence evidence;
  evidence.geometry = geometry;
  auto features = features_of(geometry);
  network_.setInput(as_planes(crop, {0, 0, 128, 128}), "crop");
  network_.setInput(cv::Mat1f(1, kFeatureCount, features.data()), "features");
  const cv::Mat output = network_.forward();
  const auto* logits = output.ptr<float>();
  for (const std::span<float> head : heads_of(evidence)) {
    softmax(logits, head);
    logits += head.size();
  }
  return evidence;
}

Evidence Classifier::look_in_pose(const Patch& patch, Geometry geometry, const Pose& pose) {
  cv::Mat4b crop = crop_of(patch, kShapeCrop, pose.zoom);
  if (pose.flip) cv::flip(crop, crop, *pose.flip);
  if (!pose.transposed) return look(crop, geometry);
  geometry.aspect = 1 / geometry.aspect;
  Evidence evidence = look(crop.t(), geometry);
  std::swap(evidence.shape[static_cast<int>(Shape::Bar)], evidence.shape[static_cast<int>(Shape::UprightBar)]);
  return evidence;
}

Evidence Classifier::classify(const cv::Mat3b& picture, const cv::Mat3b& paper, const cv::Rect2f& box,
                              int quarter_turns) {
  static constexpr std::array kGlyphPoses{Pose{0.95F}, Pose{1.05F}, Pose{1.1F}, Pose{1.16F}};
  // An outline with no glyph means the same in a mirror, and the network errs differently there.
  static constexpr std::array kPlainPoses{Pose{0.96F, 1}, Pose{1, 0, true}, Pose{1.04F, -1}, Pose{1, {}, true}};
  const Patch patch = cut_patch(picture, paper, box, {quarter_turns});
  Evidence evidence = look(crop_of(patch, kShapeCrop), measure(patch));
  if (is_clear(evidence)) return evidence;
  const bool is_bare_outline = evidence.has_glyph() < 0.03F && evidence.is_plain() > 0.5F;
  // Only a glyph inside an outline gains from a close view. Anything else needs its surroundings.
  const bool is_enclosed = evidence.has_glyph() > 0.5F && evidence.has(Shape::None) < 0.5F;
  const std::span<const Pose> zooms = std::span(kGlyphPoses).first(is_enclosed ? kGlyphPoses.size() : 2);
  float looks = 1;
  for (const Pose& pose : is_bare_outline ? kPlainPoses : zooms) {
    Evidence again = look_in_pose(patch, evidence.geometry, pose);
    ++looks;
    const auto means = heads_of(evidence);
    const auto latest = heads_of(again);
    for (std::size_t head = 0; head < means.size(); ++head) {
      std::ranges::transform(means.at(head), latest.at(head), means.at(head).begin(),
                             [&](float mean, float value) { return mean + (value - mean) / looks; });
    }
  }
  return evidence;
}

}  // namespace shapelang::vision
