#include "vision/layout/choices.hpp"

#include <map>
#include <numeric>

#include "vision/boxes.hpp"
#include "vision/layout/conformity.hpp"
#include "vision/quantile.hpp"
#include "vision/reading.hpp"

namespace shapelang::vision {
namespace {

constexpr double kLeastProbability = 0.003;  // Below this the network's numbers are mostly its smoothing.
// People seldom draw a figure that means nothing, such as a green octagon.
constexpr double kMeaninglessWeight = 0.05;
// The alphabets may mix, so the rest of the page can only lean a figure so far towards its own.
constexpr double kStrongestAlphabetOdds = 10;
constexpr float kSameInkChroma = 0.07F;
constexpr float kThickRingRatio = 2.4F;

bool is_upright_stroke(const Evidence& evidence) {
  return evidence.has(Shape::UprightBar) > 0.5F && evidence.filled[1] > 0.5F;
}

/// What the page as a whole says about its figures.
class Company {
 public:
  explicit Company(std::span<const Mark* const> marks) : marks_(marks) {
    std::vector<float> strokes;
    for (const Mark* mark : marks) {
      const Evidence& evidence = mark->evidence;
      if (!mark->is_figure() || evidence.has(Shape::None) > 0.5F) continue;
      plain_ += evidence.is_plain();
      inscribed_ += evidence.has_glyph();
      if (evidence.filled[0] > 0.9F && evidence.has(Shape::Bar) + evidence.has(Shape::UprightBar) < 0.5F) {
        strokes.push_back(evidence.geometry.stroke * evidence.geometry.pixels);
      }
    }
    if (strokes.size() >= 2) stroke_ = quantile(strokes, 0.4F);
  }

  /// How much likelier a plain figure is here than an inscribed one.
  [[nodiscard]] double plain_odds(const Evidence& own) const {
    const double odds =
        (std::max(0.0F, plain_ - own.is_plain()) + 0.3) / (std::max(0.0F, inscribed_ - own.has_glyph()) + 0.3);
    return std::clamp(odds, 1 / kStrongestAlphabetOdds, kStrongestAlphabetOdds);
  }

  /// Marks in the same ink have the same colour, so the clear ones speak for the unclear.
  [[nodiscard]] std::array<double, kColorCount> color(const Evidence& own) const {
    std::array<double, kColorCount> votes{0.2, 0.2, 0.2};
    for (const Mark* other : marks_) {
      if (&other->evidence == &own || std::ranges::max(own.color) > 0.995F) continue;
      const double distance = cv::norm(other->evidence.geometry.chroma - own.geometry.chroma) / kSameInkChroma;
      const double likeness = other->presence * std::exp(-distance * distance / 2);
      for (int color = 0; color < kColorCount; ++color) votes.at(color) += likeness * other->evidence.color.at(color);
    }
    for (int color = 0; color < kColorCount; ++color) votes.at(color) *= own.color.at(color);
    const double total = std::accumulate(votes.begin(), votes.end(), 0.0);
    for (double& vote : votes) vote /= total;
    return votes;
  }

  /// The probability that a ring is far thicker than the page's other strokes.
  [[nodiscard]] double is_thick(const Geometry& ring) const {
    if (stroke_ <= 0) return 0;
    return 1 / (1 + std::exp(-6 * (ring.stroke * ring.pixels / stroke_ - kThickRingRatio)));
  }

 private:
  std::span<const Mark* const> marks_;
  float plain_ = 0;
  float inscribed_ = 0;
  float stroke_ = 0;
};

using Weights = std::map<std::string_view, double>;

void add_plain(Weights& weights, const Evidence& evidence, const Company& company, double weight) {
  const auto colors = company.color(evidence);
  for (int shape = 0; shape < kShapeCount; ++shape) {
    for (int color = 0; color < kColorCount; ++color) {
      double filled = evidence.filled[1];
      if (static_cast<Shape>(shape) == Shape::Circle && static_cast<Color>(color) == Color::Purple) {
        filled += (1 - filled) * company.is_thick(evidence.geometry);
      }
      for (const bool fill : {false, true}) {
        const Design* design = find_plain_design(static_cast<Shape>(shape), static_cast<Color>(color), fill);
        const double share = weight * evidence.shape.at(shape) * colors.at(color) * (fill ? filled : 1 - filled);
        weights[design != nullptr ? design->token : kUnknownToken] +=
            design != nullptr ? share : share * kMeaninglessWeight;
      }
    }
  }
}

Choices choices_of(const Mark& mark, const Company& company, const Conformity& conformity) {
  const Evidence& evidence = mark.evidence;
  const double odds = company.plain_odds(evidence);
  Weights weights;
  const auto glyphs = conformity.glyphs(evidence);
  for (int glyph = 0; glyph < kGlyphCount; ++glyph) weights[designs()[glyph].token] = glyphs.at(glyph);
  // The plain alphabet has no `;` of its own, and borrows this one.
  if (odds > 1) weights[";"] *= odds / 2;
  if (odds < 1 && is_upright_stroke(evidence) && evidence.geometry.aspect < 0.3F) {
    // Among inscribed figures a straight stroke is a bracket with too little curve, and may face either way.
    weights["("] += evidence.is_plain() * odds * 0.7;
    weights[")"] += evidence.is_plain() * odds * 0.3;
  } else {
    add_plain(weights, evidence, company, evidence.is_plain() * odds);
  }
  double total = 1e-12;
  for (const auto& [token, weight] : weights) total += weight;
  for (auto& [token, weight] : weights) weight *= mark.presence / total;
  const double writing = evidence.content[kWritingClass] / std::max(1e-6F, 1 - evidence.is_figure());
  weights[kUnknownToken] += (1 - mark.presence) * std::min(writing, 1.0);
  weights[kNoToken] += (1 - mark.presence) * std::max(1 - writing, 0.0);

  Choices choices;
  for (const auto& [token, probability] : weights) {
    if (probability >= kLeastProbability) choices.push_back({token, probability});
  }
  if (choices.empty()) choices.push_back({kUnknownToken, 1});
  std::ranges::stable_sort(choices, std::greater<>{}, &Choice::probability);
  return choices;
}

}  // namespace

std::vector<Choices> choices_for(std::span<const Mark* const> marks) {
  const Company company(marks);
  const Conformity conformity(marks);
  std::vector<Choices> all;
  all.reserve(marks.size());
  for (const Mark* mark : marks) all.push_back(choices_of(*mark, company, conformity));
  return all;
}

bool needs_color(std::span<const Mark* const> marks) {
  bool any_plain = false;
  for (const Mark* mark : marks) {
    if (!mark->is_figure()) continue;
    if (mark->evidence.has(Color::Black) < 0.1F) return false;
    // An upright bar is a bracket in every colour that has one.
    any_plain |= mark->evidence.is_plain() > 0.5F && mark->evidence.has(Shape::UprightBar) < 0.5F;
  }
  return any_plain;
}

}  // namespace shapelang::vision
