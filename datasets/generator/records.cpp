#include "datasets/generator/records.hpp"

#include <algorithm>
#include <cctype>
#include <nlohmann/json.hpp>

#include "vision/reading.hpp"

namespace shapelang::datasets {
namespace {

using vision::Alphabet;
using vision::Content;
using Kind = Truth::Kind;

constexpr float kPosedShare = 0.09F;  // Of the glyphs; `ClassifierOptions::posed_share` divides it out again.
constexpr std::string_view kSymbols = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// Every token that can be inscribed, with the numbers of each length as one.
const std::vector<std::string>& token_classes() {
  static const std::vector<std::string> all = [] {
    std::vector<std::string> list;
    for (const vision::Design& design : vision::designs()) {
      if (design.alphabet == Alphabet::Inscribed) list.emplace_back(design.token);
    }
    list.emplace_back(vision::kUnknownToken);
    for (std::size_t digits = 2; digits <= vision::kMostDigitsInAFigure; ++digits)
      list.emplace_back(digits, vision::kAnyDigit);
    return list;
  }();
  return all;
}

std::int8_t token_class(const Truth& truth) {
  std::string name = truth.inscription == "×" ? "X" : truth.token;  // They are the same ink.
  if (name.size() > 1 && vision::is_number(name)) name.assign(name.size(), vision::kAnyDigit);
  const auto found = std::ranges::find(token_classes(), name);
  if (found == token_classes().end()) throw std::logic_error("no class for " + name);
  return static_cast<std::int8_t>(found - token_classes().begin());
}

/// Only letters and digits are spelled, and small letters as capitals.
void spell(std::string_view text, Labels& labels) {
  const auto place = [](unsigned char each) { return kSymbols.find(static_cast<char>(std::toupper(each))); };
  const auto is_other = [&](char each) { return place(each) == std::string_view::npos; };
  if (text.size() > kLongestSpelling || std::ranges::any_of(text, is_other)) return;
  for (const char each : text) labels.spelling.at(labels.length++) = static_cast<std::int8_t>(place(each));
}

}  // namespace

Labels labels_of(const Truth& truth) {
  if (truth.kind == Kind::CrossedOut) return {Content::CrossedOut};
  if (truth.kind == Kind::RubbedOut) return {Content::RubbedOut};
  if (!truth.look) return {truth.kind == Kind::Clutter ? Content::Nothing : Content::Writing};
  const vision::Design& look = *truth.look;
  Labels labels{look.alphabet == Alphabet::Plain ? Content::Plain : Content::Inscribed};
  if (look.shape != vision::Shape::Other) labels.shape = static_cast<std::int8_t>(look.shape);
  if (truth.in_key_color) labels.color = static_cast<std::int8_t>(look.color);
  labels.filled = static_cast<std::int8_t>(look.fill == vision::Fill::Filled);
  if (labels.content == Content::Plain) return labels;
  labels.pose = 0;
  labels.token = token_class(truth);
  spell(truth.inscription, labels);
  return labels;
}

vision::Pose random_pose(Labels& labels, Random& random) {
  if (labels.content == Content::Plain || !random.chance(kPosedShare)) return {};
  const vision::Pose pose = vision::Pose::at(random.integer(1, vision::Pose::kCount - 1));
  if (labels.content == Content::Inscribed) {
    labels.pose = static_cast<std::int8_t>(pose.inverse().index());
    labels.token = kUnlabelled;
    labels.length = 0;
    if (labels.shape == static_cast<int>(vision::Shape::Bar)) labels.shape = kUnlabelled;
  }
  return pose;
}

nlohmann::json sample_labels() {
  nlohmann::json labels{{"content", vision::kContentNames},
                        {"pose", vision::kPoseNames},
                        {"edges", vision::kEdgeNames},
                        {"fill", vision::kFillNames},
                        {"token", token_classes()}};
  for (const char symbol : kSymbols) labels["symbols"].push_back(std::string(1, symbol));
  for (int shape = 0; shape < vision::kShapeCount; ++shape)
    labels["shape"].push_back(name_of(static_cast<vision::Shape>(shape)));
  for (int color = 0; color < vision::kColorCount; ++color)
    labels["color"].push_back(name_of(static_cast<vision::Color>(color)));
  return labels;
}

}  // namespace shapelang::datasets
