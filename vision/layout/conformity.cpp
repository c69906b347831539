#include "vision/layout/conformity.hpp"

#include <cmath>
#include <opencv2/core.hpp>

#include "vision/inference/network.hpp"

namespace shapelang::vision {
namespace {

// How often the mark network was shown each, by `Shape` and by `Color`. Its probabilities over these are likelihoods.
constexpr std::array<double, kShapeCount> kShapeShares{0.32, 0.02, 0.02, 0.04, 0.35, 0.04,
                                                       0.04, 0.04, 0.04, 0.04, 0.1,  1};
constexpr std::array<double, kColorCount> kColorShares{0.18, 0.74, 0.08};

double likelihood(const Evidence& evidence, Shape shape) {
  return evidence.has(shape) / kShapeShares.at(static_cast<std::size_t>(shape));
}

double likelihood(const Evidence& evidence, Color color) {
  return evidence.has(color) / kColorShares.at(static_cast<std::size_t>(color));
}

/// Of an outline that was meant to be this shape.
double loose_likelihood(const Evidence& evidence, Shape shape, const ConformityOptions& options) {
  const int sides = side_count(shape);
  double sum = likelihood(evidence, shape);
  if (sides >= 6) sum += options.one_side_off_weight * likelihood(evidence, polygon_with(sides - 1));
  if (sides >= 5) sum += options.one_side_off_weight * likelihood(evidence, polygon_with(sides + 1));
  if (sides >= 7) sum += options.nearly_round_weight * likelihood(evidence, Shape::Circle);
  if (shape == Shape::Circle)
    sum += options.nearly_round_weight * (likelihood(evidence, Shape::Octagon) + likelihood(evidence, Shape::Nonagon));
  return sum;
}

double log_sum_exp(std::span<const double> logarithms) {
  const double highest = std::ranges::max(logarithms);
  double sum = 0;
  for (const double each : logarithms) sum += std::exp(each - highest);
  return highest + std::log(sum);
}

}  // namespace

Conformity::Conformity(std::span<const Mark* const> marks, const ConformityOptions& options) : options_(options) {
  page_.shape[0] = std::log(options.keeps_shapes_odds);
  page_.color[0] = std::log(options.keeps_colors_odds);
  for (const Mark* mark : marks) {
    const Likelihoods& own = (fits_[mark] = fit_of(*mark)).for_page;
    page_.shape += own.shape;
    page_.color += own.color;
  }
}

Conformity::Likelihoods Conformity::likelihoods(const Evidence& evidence, std::string_view token) const {
  const auto shape = [&](Shape meant) {
    return std::lerp(loose_likelihood(evidence, meant, options_), 1.0, options_.odd_shape_share);
  };
  const auto color = [&](Color meant) { return std::lerp(likelihood(evidence, meant), 1.0, options_.odd_color_share); };
  // A whole number has a colour of its own and no outline, and a foreign sign has neither.
  const Design* outline = find_design(token, Alphabet::Inscribed);
  const Design* pen = is_number(token) ? find_design("0", Alphabet::Inscribed) : outline;
  return {{outline != nullptr ? shape(outline->shape) : 1, 1, shape(Shape::Circle), shape(Shape::Quadrilateral),
           shape(Shape::Triangle)},
          {pen != nullptr ? color(pen->color) : 1, 1, color(Color::Black), color(Color::Purple), color(Color::Green)}};
}

Conformity::Fit Conformity::fit_of(const Mark& mark) const {
  Fit fit;
  Likelihoods sum;
  for (const auto& [token, probability] : mark.evidence.tokens) {
    const Likelihoods& own = fit.by_token.emplace_back(likelihoods(mark.evidence, token));
    sum.shape += own.shape * probability;
    sum.color += own.color * probability;
  }
  if (!mark.is_figure() || mark.evidence.has_enclosed_glyph() < 0.5F) return fit;
  cv::log(sum.shape, fit.for_page.shape);
  cv::log(sum.color, fit.for_page.color);
  return fit;
}

std::map<std::string_view, double> Conformity::tokens(const Mark& mark) const {
  const Fit& fit = fits_.at(&mark);
  // The other marks alone tell the convention, or this one would count twice.
  cv::Vec<float, kConventions> shapes = page_.shape - fit.for_page.shape;
  cv::Vec<float, kConventions> colors = page_.color - fit.for_page.color;
  softmax(shapes.val);
  softmax(colors.val);
  std::map<std::string_view, double> weights;
  double best = 0;
  for (auto own = fit.by_token.begin(); const auto& [token, probability] : mark.evidence.tokens) {
    best = std::max(best, weights[token] = own->shape.dot(shapes) * own->color.dot(colors));
    ++own;
  }
  for (const auto& [token, probability] : mark.evidence.tokens)
    weights[token] = probability * std::max(weights[token], options_.least_weight * best);
  if (weights.contains("X")) {
    const double least = options_.least_times_share * (1 - mark.evidence.has(Color::Green));
    weights["*"] = std::max(weights["*"], least * weights["X"]);
  }
  double total = 0;
  for (const auto& [token, weight] : weights) total += weight;
  for (auto& [token, weight] : weights) weight /= total;
  return weights;
}

double Conformity::cost() const { return -log_sum_exp(page_.shape.val) - log_sum_exp(page_.color.val); }

}  // namespace shapelang::vision
