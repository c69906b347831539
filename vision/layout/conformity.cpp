#include "vision/layout/conformity.hpp"

#include "vision/image/quantile.hpp"

namespace shapelang::vision {
namespace {

// The chance that a glyph has its own outline on a page that ignores the key, where most are circles or squares.
constexpr double kRightByChance = 0.3;

}  // namespace

Conformity::Conformity(std::span<const Mark* const> marks, const ConformityOptions& options) : options_(options) {
  double shapes_kept = std::log(options.keeps_shapes_odds);
  double colors_kept = std::log(options.keeps_colors_odds);
  std::array<double, kColorCount> one_pen{};
  for (const Mark* mark : marks) {
    const Evidence& evidence = mark->evidence;
    if (!mark->is_figure() || evidence.has_enclosed_glyph() < 0.5F) continue;
    double shape = 0;
    double color = 0;
    for (const auto& [token, probability] : evidence.tokens) {
      shape += probability * shape_fit(evidence, token);
      color += probability * color_fit(evidence, token);
    }
    shapes_kept += std::log(shape / kRightByChance);
    colors_kept += std::log(color);
    for (int pen = 0; pen < kColorCount; ++pen)
      one_pen.at(pen) += std::log(std::lerp(options.wrong_color_weight, 1.0, double{evidence.color.at(pen)}));
  }
  keeps_shapes_ = sigmoid(shapes_kept);
  // The other kind of page is in one pen, or in any.
  const double any_pens = static_cast<double>(marks.size()) * std::log(0.4);
  keeps_colors_ = sigmoid(colors_kept - std::max(std::ranges::max(one_pen), any_pens));
}

double Conformity::shape_fit(const Evidence& evidence, std::string_view token) const {
  const Design* design = find_design(token, Alphabet::Inscribed);
  if (design == nullptr) return options_.no_design_weight;
  const int sides = side_count(design->shape);
  double fit = evidence.has(design->shape);
  if (sides >= 6) fit += options_.one_side_off_weight * evidence.has(polygon_with(sides - 1));
  if (sides >= 5) fit += options_.one_side_off_weight * evidence.has(polygon_with(sides + 1));
  if (sides >= 7) fit += options_.nearly_round_weight * evidence.has(Shape::Circle);
  if (design->shape == Shape::Circle)
    fit += options_.nearly_round_weight * (evidence.has(Shape::Octagon) + evidence.has(Shape::Nonagon));
  return std::lerp(options_.wrong_shape_weight, 1.0, std::min(fit, 1.0));
}

double Conformity::color_fit(const Evidence& evidence, std::string_view token) const {
  const Design* design = find_design(is_number(token) ? "0" : token, Alphabet::Inscribed);
  return design != nullptr ? std::lerp(options_.wrong_color_weight, 1.0, double{evidence.has(design->color)}) : 1;
}

std::map<std::string_view, double> Conformity::tokens(const Evidence& evidence) const {
  std::map<std::string_view, double> weights;
  double total = 1e-12;
  for (const auto& [token, probability] : evidence.tokens) {
    const double fit = std::lerp(1.0, shape_fit(evidence, token), keeps_shapes_) *
                       std::lerp(1.0, color_fit(evidence, token), keeps_colors_);
    total += weights[token] = probability * std::max(fit, options_.wrong_figure_weight);
  }
  for (auto& [token, weight] : weights) weight /= total;
  return weights;
}

}  // namespace shapelang::vision
