#include "vision/layout/conformity.hpp"

#include <numeric>

#include "vision/quantile.hpp"

namespace shapelang::vision {
namespace {

constexpr int kOutlineCount = 8;  // The circle and the polygons.
// The odds that a page keeps to the key, before it is looked at.
constexpr double kKeepsShapesOdds = 20;
constexpr double kKeepsColorsOdds = 1.5;
// What a wrong outline or colour leaves of a glyph's probability on such a page, and what both leave. They settle an
// unclear glyph. A clear one leaves its rivals less than this, and wins.
constexpr double kWrongShapeWeight = 0.007;
constexpr double kWrongColorWeight = 0.06;
constexpr double kWrongFigureWeight = 0.0025;
// Now and then a person's glyph is the very picture of another.
constexpr double kLeastGlyphProbability = 3e-5;

using Fit = double (*)(const Evidence&, const Design&);

/// One where the outline is the design's or is no outline at all. People often miscount many sides by one.
double shape_fit(const Evidence& evidence, const Design& design) {
  const int sides = side_count(design.shape);
  double fit = evidence.has(Shape::None) + evidence.has(Shape::Bar) + evidence.has(Shape::Other);
  if (sides > 0 || design.shape == Shape::Circle) fit += evidence.has(design.shape);
  if (sides >= 6) fit += 0.15 * evidence.has(polygon_with(sides - 1));
  if (sides >= 6 && sides < kMostSides) fit += 0.15 * evidence.has(polygon_with(sides + 1));
  // Many sides, drawn loosely, make a circle, and the reverse.
  if (sides >= 7) fit += 0.04 * evidence.has(Shape::Circle);
  if (design.shape == Shape::Circle) fit += 0.04 * (evidence.has(Shape::Octagon) + evidence.has(Shape::Nonagon));
  return std::lerp(kWrongShapeWeight, 1.0, std::min(fit, 1.0));
}

double color_fit(const Evidence& evidence, const Design& design) {
  return std::lerp(kWrongColorWeight, 1.0, static_cast<double>(evidence.has(design.color)));
}

/// Over the glyphs that the figure may hold.
double mean_fit(const Evidence& evidence, Fit fit) {
  double sum = 0;
  for (int glyph = 0; glyph < kGlyphCount; ++glyph) sum += evidence.content.at(glyph) * fit(evidence, designs()[glyph]);
  return sum / evidence.has_glyph();
}

}  // namespace

Conformity::Conformity(std::span<const Mark* const> marks) {
  double shapes_kept = std::log(kKeepsShapesOdds);
  double colors_kept = std::log(kKeepsColorsOdds);
  std::array<double, kColorCount> one_pen{};
  for (const Mark* mark : marks) {
    const Evidence& evidence = mark->evidence;
    if (!mark->is_figure() || evidence.has_glyph() < 0.5F || evidence.has(Shape::None) > 0.5F) continue;
    // The other kind of page has any outline round any glyph, and one pen for everything.
    if (evidence.has(Shape::Bar) < 0.5F) shapes_kept += std::log(mean_fit(evidence, shape_fit) * kOutlineCount / 2);
    colors_kept += std::log(mean_fit(evidence, color_fit));
    for (int color = 0; color < kColorCount; ++color) {
      one_pen.at(color) += std::log(std::lerp(kWrongColorWeight, 1.0, static_cast<double>(evidence.color.at(color))));
    }
  }
  keeps_shapes_ = sigmoid(shapes_kept);
  keeps_colors_ = sigmoid(colors_kept - std::ranges::max(one_pen));
}

std::array<double, kGlyphCount> Conformity::glyphs(const Evidence& evidence) const {
  std::array<double, kGlyphCount> weights{};
  const double has_glyph = std::max(0.0F, evidence.has_glyph());
  for (int glyph = 0; glyph < kGlyphCount; ++glyph) {
    const Design& design = designs()[glyph];
    const double fit = std::lerp(1.0, shape_fit(evidence, design), keeps_shapes_) *
                       std::lerp(1.0, color_fit(evidence, design), keeps_colors_);
    weights.at(glyph) =
        (evidence.content.at(glyph) + kLeastGlyphProbability * has_glyph) * std::max(fit, kWrongFigureWeight);
  }
  const double total = std::accumulate(weights.begin(), weights.end(), 1e-12);
  for (double& weight : weights) weight *= has_glyph / total;
  return weights;
}

}  // namespace shapelang::vision
