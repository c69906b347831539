#include "datasets/generator/wear.hpp"

#include <algorithm>

#include "datasets/generator/ink.hpp"
#include "datasets/generator/paper.hpp"

namespace shapelang::datasets {
namespace {

/// Unlike a pen's line, a crease is lit on one side and shaded on the other. `reach` is how far it runs each way.
void add_crease(cv::Mat1f& gain, float unit, float radians, float reach, Random& random) {
  const cv::Point2f middle = random.point_in(gain.size());
  const cv::Point2f along = direction(radians);
  const float width = std::max(0.7F, unit * random.between(0.006F, 0.028F));
  const float groove = random.between(0.05F, 0.38F);
  const float ridge = random.between(0.01F, 0.1F);
  const float shadow = random.between(0.03F, 0.22F);
  const float shadow_width = unit * random.log_between(0.15F, 3);
  const auto bump = [](float at) { return std::max(0.0F, 1 - std::abs(at) / 2); };
  gain.forEach([&](float& value, const int* at) {
    const cv::Point2f offset = cv::Point2f(at[1], at[0]) - middle;
    const float strength = std::min(1.0F, 2 * bump(2 * along.dot(offset) / reach));
    const auto across = static_cast<float>(along.cross(offset));
    const float shaded = std::clamp(across / width, 0.0F, 1.0F) * bump(across / shadow_width);
    value *= 1 + strength * (ridge * bump(across / width + 2) - groove * bump(across / width) - shadow * shaded);
  });
}

void add_cup_ring(cv::Mat3b& sheet, float unit, Random& random) {
  const float radius = random.between(1.2F, 3);
  const float start = random.between(0, 2 * kPi);
  const Sketch ring{arc({radius, radius}, start, start + random.between(4, 2 * kPi))};
  const float hue = random.between(20, 42);
  const Pen drink{tint_from(hue, random.between(0.2F, 0.6F), 0.85F), random.log_between(0.03F, 0.2F), 0.8F};
  const Layer stain{ring, drink, Layer::Kind::Line, random.between(0.4F, 1)};
  paint(sheet, placed({stain}, unit, 0, random.point_in(sheet.size())), random);
}

}  // namespace

void add_wear(cv::Mat3b& sheet, float unit, Random& random) {
  if (random.chance(0.25F)) {
    add_cup_ring(sheet, unit, random);
    return;
  }
  cv::Mat1f gain(sheet.size(), 1);
  const bool is_crumpled = random.chance(0.4F);
  for (int count = is_crumpled ? random.integer(5, 14) : random.integer(1, 3); count > 0; --count) {
    const float square = random.one_of({0.0F, kPi / 2, kPi, -kPi / 2});
    const float radians =
        is_crumpled || random.chance(0.3F) ? random.between(0, 2 * kPi) : square + random.normal(0.03F);
    add_crease(gain, unit, radians, unit * (is_crumpled ? random.between(1, 4) : 100), random);
  }
  shade(sheet, gain);
}

}  // namespace shapelang::datasets
