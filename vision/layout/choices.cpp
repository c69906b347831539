#include "vision/layout/choices.hpp"

#include <map>
#include <numeric>

#include "vision/image/quantile.hpp"
#include "vision/layout/conformity.hpp"
#include "vision/reading.hpp"

namespace shapelang::vision {
namespace {

using Weights = std::map<std::string_view, double>;

bool needs_outline(std::string_view token) {
  const Design* design = find_design(token, Alphabet::Inscribed);
  return design != nullptr ? design->shape != Shape::None : token != kUnknownToken;
}

/// What the page as a whole says about its figures.
class PageContext {
 public:
  PageContext(std::span<const Mark* const> marks, const ChoiceOptions& options)
      : marks_(marks), options_(options), conformity_(marks) {
    std::vector<float> strokes;
    std::vector<float> heights;
    for (const Mark* mark : marks) {
      const Evidence& evidence = mark->evidence;
      if (!mark->is_figure()) continue;
      plain_ += evidence.is(Content::Plain);
      inscribed_ += evidence.has_enclosed_glyph();
      if (!mark->is_slender()) heights.push_back(mark->box.height);
      if (evidence.is(Content::Plain) > 0.5F && evidence.filled[0] > options.surely_hollow && !mark->is_slender())
        strokes.push_back(evidence.geometry.stroke * evidence.geometry.pixels);
    }
    if (strokes.size() >= 2) stroke_ = quantile(strokes, options.usual_stroke_quantile);
    height_ = median(heights);
  }

  [[nodiscard]] bool is_shorter(const Mark& mark, float share) const { return mark.box.height < share * height_; }
  [[nodiscard]] bool is_plain() const { return plain_ > inscribed_; }
  [[nodiscard]] bool is_lone_plain_figure(const Evidence& own) const {
    return plain_odds(own) < options_.lone_plain_odds;
  }

  /// The probability of each token, if the mark is a figure.
  [[nodiscard]] Weights tokens(const Mark& mark) const {
    const Evidence& evidence = mark.evidence;
    const double odds = plain_odds(evidence);
    Weights weights = conformity_.tokens(mark);
    for (auto& [token, weight] : weights) {
      // The plain alphabet has no `;` of its own, and borrows this one.
      weight *= (evidence.is(Content::Inscribed) + 1e-6) * (token == ";" ? std::max(1.0, odds / 2) : 1);
      if (needs_outline(token)) weight *= std::max<double>(1 - evidence.has(Shape::None), options_.least_outline);
    }
    if (evidence.plain) add_plain(weights, evidence, *evidence.plain, odds);
    weights[kUnknownToken] += 1e-12;  // A scribble may look like no token at all.
    double total = 0;
    for (const auto& [token, weight] : weights) total += weight;
    for (auto& [token, weight] : weights) weight /= total;
    return weights;
  }

 private:
  /// How much likelier a plain figure is here than an inscribed one.
  [[nodiscard]] double plain_odds(const Evidence& own) const {
    const double odds = (std::max(0.0F, plain_ - own.is(Content::Plain)) + options_.alphabet_prior) /
                        (std::max(0.0F, inscribed_ - own.has_enclosed_glyph()) + options_.alphabet_prior);
    return std::clamp(odds, 1 / options_.strongest_alphabet_odds, options_.strongest_alphabet_odds);
  }

  /// Marks in the same ink have the same colour, so the clear ones speak for the unclear.
  [[nodiscard]] std::array<double, kColorCount> color(const Evidence& own, const PlainLook& look) const {
    std::array<double, kColorCount> votes{};
    votes.fill(options_.color_prior);
    for (const Mark* other : marks_) {
      if (&other->evidence == &own || !other->evidence.plain) continue;
      const double distance =
          cv::norm(other->evidence.geometry.chroma - own.geometry.chroma) / options_.same_ink_chroma;
      const double likeness = other->presence.figure * std::exp(-distance * distance / 2);
      for (int color = 0; color < kColorCount; ++color) votes.at(color) += likeness * other->evidence.color.at(color);
    }
    for (int color = 0; color < kColorCount; ++color) votes.at(color) *= look.color.at(color);
    const double total = std::accumulate(votes.begin(), votes.end(), 0.0);
    for (double& vote : votes) vote /= total;
    return votes;
  }

  /// The probability that a ring is far thicker than the page's other strokes.
  [[nodiscard]] double is_thick(const Geometry& ring) const {
    if (stroke_ <= 0) return 0;
    return sigmoid((ring.stroke * ring.pixels / stroke_ - options_.thick_ring_ratio) / options_.thick_ring_spread);
  }

  void add_plain(Weights& weights, const Evidence& evidence, const PlainLook& look, double odds) const {
    const auto colors = color(evidence, look);
    const auto add = [&](Shape shape, Color color, bool filled, double share) {
      const Design* design = find_plain_design(shape, color, filled);
      if (design == nullptr) {
        weights[kUnknownToken] += share * options_.meaningless_weight;
      } else if (design->token == "(" && odds < 1) {
        // Among inscribed figures a straight stroke is a bracket with too little curve, and may face either way.
        weights["("] += share / 2;
        weights[")"] += share / 2;
      } else {
        weights[design->token] += share;
      }
    };
    for (int shape = 0; shape < kShapeCount; ++shape) {
      for (int color = 0; color < kColorCount; ++color) {
        double filled = look.filled[1];
        if (static_cast<Shape>(shape) == Shape::Circle && static_cast<Color>(color) == Color::Purple)
          filled += (1 - filled) * is_thick(evidence.geometry);
        const double share = evidence.is(Content::Plain) * odds * look.shape.at(shape) * colors.at(color);
        add(static_cast<Shape>(shape), static_cast<Color>(color), true, share * filled);
        add(static_cast<Shape>(shape), static_cast<Color>(color), false, share * (1 - filled));
      }
    }
  }

  std::span<const Mark* const> marks_;
  const ChoiceOptions& options_;
  Conformity conformity_;
  float plain_ = 0;
  float inscribed_ = 0;
  float stroke_ = 0;
  float height_ = 0;
};

/// The probability that all of a row was taken back. A line through it may hardly show on one figure, such as a `2`.
double is_taken_back(const Row& row, const ChoiceOptions& options) {
  double log_odds = 0;
  int drawn = 0;
  for (const Mark* mark : row.marks) {
    if (!mark->was_drawn()) continue;
    ++drawn;
    const double taken_back = mark->presence.taken_back + options.least_probability;
    log_odds += std::log(taken_back / (mark->presence.figure + options.lone_cancellation * taken_back));
  }
  return drawn > 1 ? sigmoid(log_odds) : 0;
}

Choices choices_of(const Mark& mark, double row_stands, const PageContext& page, const ChoiceOptions& options) {
  const Presence& presence = mark.presence;
  double figure = presence.figure;
  if (page.is_plain() && mark.evidence.is(Content::CrossedOut) > 0.5F)
    figure += options.scribble_among_plain * presence.taken_back;
  if (page.is_lone_plain_figure(mark.evidence) && !mark.is_slender())
    figure *= 1 - options.scribble_among_glyphs * mark.evidence.is(Content::Plain) * mark.evidence.filled[1];
  Weights weights = page.tokens(mark);
  if (page.is_shorter(mark, options.short_height) && mark.evidence.is(Content::Inscribed) > 0.5F) {
    const double comma = options.comma_chance * weights[")"];
    figure *= 1 - options.piece_chance * (weights["("] + weights[")"]);
    weights[")"] -= comma;
    weights[";"] += comma;
  }
  for (auto& [token, weight] : weights) weight *= figure * row_stands;
  const double unreadable = presence.writing;
  weights[kUnknownToken] += unreadable * row_stands;
  weights[kNoToken] = 1 - (figure + unreadable) * row_stands;

  Choices choices;
  for (const auto& [token, probability] : weights) {
    // Taken off, not only cut off: the grammar would make a trace just over the limit into a real doubt.
    const double above = (probability - options.least_probability) / (1 - options.least_probability);
    if (above > 0) choices.push_back({std::string(token), above});
  }
  if (choices.empty()) choices.push_back({std::string(kUnknownToken), 1});
  std::ranges::stable_sort(choices, std::greater<>{}, &Choice::probability);
  return choices;
}

}  // namespace

std::vector<Choices> choices_for(std::span<const Row> rows, const ChoiceOptions& options) {
  std::vector<const Mark*> marks;
  for (const Row& row : rows) marks.insert(marks.end(), row.marks.begin(), row.marks.end());
  const PageContext page(marks, options);
  std::vector<Choices> all;
  for (const Row& row : rows) {
    const double stands = 1 - is_taken_back(row, options);
    for (const Mark* mark : row.marks) all.push_back(choices_of(*mark, stands, page, options));
  }
  return all;
}

bool needs_color(std::span<const Mark* const> marks, const ChoiceOptions& options) {
  bool any_plain = false;
  for (const Mark* mark : marks) {
    if (!mark->is_figure()) continue;
    if (mark->evidence.has(Color::Black) < 1 - options.surely_colored) return false;
    // An upright bar is a bracket in every colour that has one.
    any_plain |= mark->evidence.is(Content::Plain) > 0.5F && mark->evidence.has(Shape::UprightBar) < 0.5F;
  }
  return any_plain;
}

}  // namespace shapelang::vision
