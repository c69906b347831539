#include "vision/classify/classifier.hpp"

#include <cmath>

#include "vision/inference/planes.hpp"
#include "vision/reading.hpp"

namespace shapelang::vision {
namespace {

template <typename Enum, std::size_t Count>
std::array<std::string_view, Count> names_of() {
  std::array<std::string_view, Count> names;
  for (std::size_t i = 0; i < Count; ++i) names.at(i) = name_of(static_cast<Enum>(i));
  return names;
}

void read_outline(const Network& network, Evidence& evidence) {
  network.probabilities("shape", names_of<Shape, kShapeCount>(), evidence.shape);
  network.probabilities("color", names_of<Color, kColorCount>(), evidence.color);
}

cv::Rect2f read_box(const Network& network, std::string_view output) {
  const auto edge = [&](std::size_t side) {
    return network.output(output).ptr<float>()[network.place_of(output, kEdgeNames.at(side))];
  };
  constexpr float kLeastSide = 0.02F;
  return {edge(0), edge(1), std::max(edge(2) - edge(0), kLeastSide), std::max(edge(3) - edge(1), kLeastSide)};
}

/// As `InscriptionScores::digits`.
cv::Mat1f read_digits(const Network& network) {
  const cv::Mat1f symbols = network.output("symbols");
  cv::Mat1f digits(symbols.cols, 10);
  for (int digit = 0; digit < digits.cols; ++digit) {
    const int row = network.place_of("symbols", std::to_string(digit));
    for (int place = 0; place < digits.rows; ++place) digits(place, digit) = symbols(row, place);
  }
  for (int place = 0; place < digits.rows; ++place) softmax({digits[place], static_cast<std::size_t>(digits.cols)});
  return digits;
}

Evidence spell(Network& network, const cv::Mat& input) {
  network.run(input);
  std::vector<float> classes = network.output("token");
  softmax(classes);
  Evidence evidence{.tokens = token_probabilities({network.labels("token"), classes, read_digits(network)})};
  network.probabilities("pose", kPoseNames, evidence.pose);
  return evidence;
}

void blend(std::span<float> mean, std::span<const float> latest, float share) {
  std::ranges::transform(mean, latest, mean.begin(), [&](float a, float b) { return std::lerp(a, b, share); });
}

void blend(Evidence& mean, const Evidence& latest, float share) {
  blend(mean.shape, latest.shape, share);
  blend(mean.color, latest.color, share);
  blend(mean.filled, latest.filled, share);
}

}  // namespace

Classifier::Classifier(const Weights& weights, const ClassifierOptions& options)
    : options_(options),
      marks_(weights("marks.onnx")),
      inscriptions_(weights("inscriptions.onnx")),
      shapes_(weights("shapes.onnx")),
      separator_(weights("separator.onnx")),
      masked_inscriptions_(weights("masked_inscriptions.onnx")) {
  // The first pass lays a network out. Done here, it can overlap with the decoding of a picture.
  Context context{};
  marks_.run(input_of(cv::Mat4b::zeros(kMarkCrop)), context);
  inscriptions_.run(input_of(cv::Mat4b::zeros(kInscriptionCrop)));
}

// One crop at a time: a batch is no faster on one core, and each new batch size would lay the network out afresh.
Evidence Classifier::locate(const Patch& patch, const Extent& usual) {
  Context context = context_of(extent_of(patch), usual);
  marks_.run(input_of(mark_crop(patch)), context);
  Evidence evidence{.box = patch.to_picture(read_box(marks_, "box")),
                    .inscription = read_box(marks_, "inscription"),
                    .filled = {1, 0},
                    .geometry = measure_box(patch)};
  evidence.written = patch.to_picture(evidence.inscription);
  evidence.pose.fill(1);
  marks_.probabilities("content", kContentNames, evidence.content);
  read_outline(marks_, evidence);
  return evidence;
}

void Classifier::read(const Patch& patch, Evidence& evidence) {
  if (evidence.is(Content::Inscribed) > options_.least_content) {
    add_inscription(patch, evidence);
  } else {
    evidence.tokens = {{std::string(kUnknownToken), 1}};
  }
  if (evidence.is(Content::Plain) > options_.least_content) add_shape(patch, evidence);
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
  const cv::Mat4b crop = shape_crop(patch);
  Evidence plain = name_shape(crop, evidence.geometry, {});
  if (std::ranges::max(plain.shape) * std::ranges::max(plain.filled) < options_.clear_outline) {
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

bool Classifier::is_clear(const Evidence& spelled) const {
  // A glyph on its side is read again anyway, once the page has been turned.
  if (spelled.pose[0] < 0.1F) return true;
  // No second look can tell an X from a times sign.
  float cross = 0;
  float best = 0;
  for (const auto& [token, probability] : spelled.tokens) {
    if (token == "X" || token == "*") cross += probability;
    best = std::max(best, probability);
  }
  return std::max(best, cross) > options_.clear_glyph;
}

void Classifier::add_inscription(const Patch& patch, Evidence& evidence) {
  Evidence spelled = spell(inscriptions_, input_of(inscription_crop(patch, evidence.inscription)));
  if (const auto crop = is_clear(spelled) ? std::nullopt : mask_crop(separator_.mask(patch), patch)) {
    const Evidence second = spell(masked_inscriptions_, as_planes(*crop));
    spelled.tokens = combined(spelled.tokens, second.tokens);
    blend(spelled.pose, second.pose, 0.5F);
  }
  evidence.tokens = std::move(spelled.tokens);
  evidence.pose = spelled.pose;
  evidence.pose[0] /= (1 - options_.posed_share) / (options_.posed_share / (Pose::kCount - 1));
}

}  // namespace shapelang::vision
