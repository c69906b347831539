#include "vision/classify/classifier.hpp"

#include <cmath>

#include "vision/planes.hpp"

namespace shapelang::vision {
namespace {

template <typename Enum, std::size_t Count>
std::array<std::string_view, Count> names_of() {
  std::array<std::string_view, Count> names;
  for (std::size_t i = 0; i < Count; ++i) names.at(i) = name_of(static_cast<Enum>(i));
  return names;
}

cv::Mat input_of(const cv::Mat4b& crop) { return as_planes(crop, {0, 0, 128, 128}); }

void read_outline(const Network& network, Evidence& evidence) {
  network.probabilities("shape", names_of<Shape, kShapeCount>(), evidence.shape);
  network.probabilities("color", names_of<Color, kColorCount>(), evidence.color);
}

/// The network gives a column for every two places, with the symbols of one and then of the other.
cv::Mat1f places_of(const cv::Mat& output, int symbols) {
  const int columns = output.size[3];
  const cv::Mat by_column = cv::Mat(output.reshape(1, output.size[1]).t());
  cv::Mat1f places = by_column.reshape(1, columns * output.size[1] / symbols);
  for (int place = 0; place < places.rows; ++place) softmax({places[place], static_cast<std::size_t>(symbols)});
  return places;
}

void blend(std::span<float> mean, std::span<const float> latest, float share) {
  std::ranges::transform(mean, latest, mean.begin(), [&](float a, float b) { return std::lerp(a, b, share); });
}

void blend(Evidence& mean, const Evidence& latest, float share) {
  blend(mean.content, latest.content, share);
  blend(mean.pose, latest.pose, share);
  blend(mean.shape, latest.shape, share);
  blend(mean.color, latest.color, share);
  blend(mean.filled, latest.filled, share);
  for (auto& [token, probability] : mean.tokens) probability *= 1 - share;
  for (const auto& [token, probability] : latest.tokens) mean.tokens[token] += probability * share;
}

}  // namespace

Classifier::Classifier(std::string_view inscription_onnx, std::string_view shape_onnx, const ClassifierOptions& options)
    : options_(options),
      inscriptions_(inscription_onnx),
      shapes_(shape_onnx),
      lexicon_(inscriptions_.labels("symbols")) {
  // The first pass lays the network out. Done here, it can overlap with the decoding of a picture.
  read_inscription(cv::Mat4b::zeros(kInscriptionCrop), {});
}

// One crop at a time: a batch is no faster on one core, and each new batch size would lay the network out afresh.
Evidence Classifier::read_inscription(const cv::Mat4b& crop, Context context) {
  inscriptions_.run(input_of(crop), context);
  Evidence evidence{.filled = {1, 0}};
  inscriptions_.probabilities("content", kContentNames, evidence.content);
  inscriptions_.probabilities("pose", kPoseNames, evidence.pose);
  read_outline(inscriptions_, evidence);
  const auto symbols = static_cast<int>(inscriptions_.labels("symbols").size());
  evidence.tokens = lexicon_.read(places_of(inscriptions_.output("symbols"), symbols));
  return evidence;
}

Evidence Classifier::name_shape(const cv::Mat4b& crop, Geometry geometry, Pose pose) {
  if (pose.is_sideways()) geometry.aspect = 1 / geometry.aspect;
  auto features = features_of(geometry);
  shapes_.run(input_of(pose.applied_to(crop)), features);
  Evidence evidence;
  read_outline(shapes_, evidence);
  shapes_.probabilities("fill", kFillNames, evidence.filled);
  if (pose.is_sideways()) evidence.turn_bars();
  return evidence;
}

void Classifier::add_shape(const Patch& patch, Evidence& evidence) {
  evidence.geometry = measure(patch);
  const cv::Mat4b crop = crop_of(patch, kShapeCrop);
  Evidence plain = name_shape(crop, evidence.geometry, {});
  if (std::ranges::max(plain.shape) * std::ranges::max(plain.filled) < options_.clear_at_a_glance) {
    // An outline with no glyph means the same in every pose, and the network errs differently in each.
    float looks = 1;
    for (const Pose pose : {Pose{1}, Pose{2, true}, Pose{3, true}})
      blend(plain, name_shape(crop, evidence.geometry, pose), 1 / ++looks);
  }
  const float share = evidence.is(Content::Plain) / evidence.is_figure();
  evidence.plain = PlainLook{plain.shape, plain.color, plain.filled};
  blend(evidence.shape, plain.shape, share);
  blend(evidence.color, plain.color, share);
  blend(evidence.filled, plain.filled, share);
}

bool Classifier::is_clear(const Evidence& evidence) const {
  if (std::max(std::ranges::max(evidence.content), 1 - evidence.is_figure()) < options_.clear_at_a_glance) return false;
  // A glyph on its side is read again anyway, once the page has been turned.
  if (evidence.is(Content::Inscribed) < 0.5F || evidence.pose[0] < 0.1F) return true;
  // No second look can tell an X from a times sign.
  float cross = 0;
  float best = 0;
  for (const auto& [token, probability] : evidence.tokens) {
    if (token == "X" || token == "*") cross += probability;
    best = std::max(best, probability);
  }
  return std::max(best, cross) > options_.clear_at_a_glance;
}

Evidence Classifier::classify(const Patch& patch, const Extent& usual) {
  const Context context = context_of(extent_of(patch), usual);
  Evidence evidence = read_inscription(crop_of(patch, kInscriptionCrop), context);
  if (!is_clear(evidence)) {
    float looks = 1;
    for (const float zoom : {0.94F, 1.07F})
      blend(evidence, read_inscription(crop_of(patch, kInscriptionCrop, zoom), context), 1 / ++looks);
  }
  const float upright_odds = (1 - options_.posed_share) / (options_.posed_share / (Pose::kCount - 1));
  evidence.pose[0] /= upright_odds;
  evidence.geometry = measure_box(patch);
  if (evidence.is(Content::Plain) > options_.least_plain) add_shape(patch, evidence);
  return evidence;
}

}  // namespace shapelang::vision
