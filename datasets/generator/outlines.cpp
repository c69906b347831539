#include "datasets/generator/outlines.hpp"

#include <algorithm>
#include <array>
#include <limits>

namespace shapelang::datasets {
namespace {

using vision::Shape;

Stroke regular_corners(int sides, float start, float unevenness, Random& random) {
  Stroke corners;
  const float bulge = unevenness * random.between(0.5F, 2.2F) / sides;
  for (int i = 0; i < sides; ++i) {
    const float angle = start + (i + random.normal(unevenness)) * 2 * kPi / sides;
    corners.push_back(direction(angle) * (0.5F + random.normal(bulge)));
  }
  return corners;
}

/// How people build polygons when they do not aim for a regular one: a house, a gem, a box with cut corners.
Stroke folk_corners(int sides, Random& random) {
  const float cut = random.between(0.2F, 0.45F);
  const float side = random.between(0.18F, 0.36F);
  if (sides == 5 && random.chance(0.5F)) {
    const float foot = random.between(0, 0.2F);
    return {{0.5F, 0}, {1, cut + 0.05F}, {1 - foot, 1}, {foot, 1}, {0, cut + 0.05F}};
  }
  if (sides == 5) return {{side * 0.7F, 0}, {1 - side * 0.7F, 0}, {1, cut * 0.8F}, {0.5F, 1}, {0, cut * 0.8F}};
  if (sides == 6) return {{side, 0}, {1 - side, 0}, {1, 0.5F}, {1 - side, 1}, {side, 1}, {0, 0.5F}};
  if (sides == 7) {
    return {{0.5F, 0}, {1, side}, {1, 1 - side}, {1 - side, 1}, {side, 1}, {0, 1 - side}, {0, side}};
  }
  return {{side, 0}, {1 - side, 0}, {1, side}, {1, 1 - side}, {1 - side, 1}, {side, 1}, {0, 1 - side}, {0, side}};
}

/// A person would count every corner: none is too flat, and no side too short.
bool has_clear_corners(const Stroke& corners) {
  const std::size_t count = corners.size();
  for (std::size_t i = 0; i < count; ++i) {
    const cv::Point2f in = corners[(i + 1) % count] - corners[i];
    const cv::Point2f out = corners[(i + 2) % count] - corners[(i + 1) % count];
    if (std::atan2(in.cross(out), in.dot(out)) < 0.36F * 2 * kPi / count ||
        cv::norm(in) < (count <= 6 ? 1.1F : 1.3F) / count)
      return false;
  }
  return true;
}

float resting_angle(int sides, bool level, Random& random) {
  if (level) return kPi / 4;
  if (random.chance(sides <= 4 ? 0.15F : 0.45F)) return random.between(0, 2 * kPi);
  return -kPi / 2 + (random.chance(sides == 3 ? 0.1F : 0.5F) ? kPi / sides : 0);
}

Stroke polygon_corners(int sides, Tool tool, bool level, Random& random) {
  const float start = resting_angle(sides, level, random);
  if (tool == Tool::Printer) return regular_corners(sides, start, random.chance(0.3F) ? 0.025F : 0, random);
  while (true) {
    Stroke corners = regular_corners(sides, start, random.between(0.02F, sides == 4 && level ? 0.07F : 0.16F), random);
    if (sides >= 5 && sides <= 8 && random.chance(0.25F)) {
      corners = folk_corners(sides, random);
      for (cv::Point2f& corner : corners) corner += random.offset(0.03F);
      if (random.chance(0.4F)) corners = turned({corners}, random.integer(1, 7) * kPi / 4).front();
    }
    if (has_clear_corners(corners)) return corners;
  }
}

Stroke trembling(const Stroke& stroke, Random& random) {
  Stroke shaken = subdivided(stroke, random.between(0.025F, 0.06F));
  const float amount = random.between(0.004F, 0.014F);
  for (std::size_t i = 1; i + 1 < shaken.size(); ++i) shaken[i] += random.offset(amount);
  return shaken;
}

/// `depth` is a share of the stroke's length, and bends a clockwise outline outwards.
Stroke bowed(const Stroke& stroke, float depth) {
  const cv::Point2f chord = stroke.back() - stroke.front();
  Stroke bent = subdivided(stroke, 0.06F);
  for (cv::Point2f& point : bent) {
    const float along = chord.dot(point - stroke.front()) / (chord.dot(chord) + 1e-6F);
    point += cv::Point2f(chord.y, -chord.x) * (4 * depth * along * (1 - along));
  }
  return bent;
}

/// Narrower at one end, which makes a square a trapezium and a circle an egg.
Sketch tapered(Sketch sketch, Random& random) {
  const cv::Point2f narrowing = random.offset(0.28F);
  sketch = fitted(std::move(sketch), {1, 1});
  for (Stroke& stroke : sketch) {
    for (cv::Point2f& point : stroke) point /= std::max(0.6F, 1 + narrowing.dot(point));
  }
  return sketch;
}

/// The pen runs on past the end of a round outline, and curls inside it or flies off.
Sketch with_tail(Sketch sketch, Random& random) {
  sketch = fitted(std::move(sketch), {1, 1});
  cv::Point2f at = random.pick(hull_of(sketch));
  const float sense = random.one_of({-1.0F, 1.0F});
  float heading = std::atan2(at.y, at.x) + sense * (kPi / 2 + random.between(-0.2F, 0.6F));
  const float curl = sense * random.between(0.02F, 0.17F);
  Stroke& tail = sketch.emplace_back(Stroke{at});
  for (int step = random.integer(4, 14); step > 0; --step, heading += curl)
    tail.push_back(at += direction(heading) * 0.05F);
  return sketch;
}

Sketch freehand_polygon(const Stroke& corners, const Materials& materials, Random& random, bool neat = false) {
  // The more sides, the shorter each is, and the less a corner can miss before it is another shape.
  const float most_slip = corners.size() > 4 ? 0.03F : 0.05F;
  const float slip = random.log_between(0.003F, neat || corners.size() > 6 ? 0.016F : most_slip);
  const float lift = random.one_of({0.0F, 0.0F, 0.3F, 1.0F});
  const std::size_t first = random.integer(0, static_cast<int>(corners.size()) - 1);
  // A bowed side is still one side. With many sides it would blunt the corners past counting.
  const bool bows = !neat && corners.size() <= 6 && random.chance(0.35F);
  const float most_bow = bows ? 0.5F / static_cast<float>(corners.size()) : 0;
  Sketch sketch;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const cv::Point2f corner = corners[(first + i) % corners.size()];
    cv::Point2f to = corners[(first + i + 1) % corners.size()];
    const cv::Point2f along = (to - corner) / cv::norm(to - corner);
    if (i + 1 == corners.size() || random.chance(lift)) to += along * random.normal(2.2F * slip) + random.offset(slip);
    if (sketch.empty() || random.chance(lift)) {
      sketch.push_back({corner + along * random.normal(2 * slip) + random.offset(slip)});
    }
    Stroke side = draw_line(sketch.back().back(), to, materials, random);
    if (most_bow > 0) side = bowed(side, most_bow * random.between(-0.7F, 1));
    if (random.chance(0.03F)) side = trembling(side, random);
    sketch.back().insert(sketch.back().end(), side.begin() + 1, side.end());
  }
  const int rounding = random.integer(0, 1);
  for (Stroke& stroke : sketch) stroke = smoothed(std::move(stroke), rounding);
  if (random.chance(0.12F)) {  // A side gone over twice.
    sketch.push_back(
        draw_line(corners[0] + random.offset(0.015F), corners[1] + random.offset(0.015F), materials, random));
  }
  return sketch;
}

Sketch freehand_circle(Random& random) {
  const float start = random.between(0, 2 * kPi);
  const float sweep = 2 * kPi + (random.chance(0.08F) ? random.between(2, 7) : random.between(-0.3F, 0.7F));
  Stroke stroke = arc({0.5F, 0.5F}, start, start + sweep);
  const float drift = random.normal(0.06F);
  // A quick hand runs in from outside, or curls off inside.
  const float tail = random.chance(0.3F) ? random.between(-0.7F, 0.6F) : 0;
  if (tail != 0) stroke = arc({0.5F, 0.5F}, start, start + random.between(6.8F, 8.8F));
  for (std::size_t i = 0; i < stroke.size(); ++i) {
    const float along = static_cast<float>(i) / stroke.size();
    stroke[i] *= 1 + drift * along + tail * std::pow(std::max(0.0F, 4 * along - 3), 2.0F);
  }
  return wobbled({stroke}, random.between(0.004F, 0.022F), random);
}

Sketch made_up_spiral(Random& random) {
  const float start = random.between(0, 2 * kPi);
  const float beyond = random.between(1.2F, 3.4F);
  Stroke stroke = arc({0.5F, 0.5F}, start, start + 2 * kPi + beyond);
  const float depth = random.chance(0.7F) ? -random.between(0.25F, 0.75F) : random.between(0.2F, 0.6F);
  for (std::size_t i = 0; i < stroke.size(); ++i) {
    const float past = ((2 * kPi + beyond) * i / stroke.size() - 2 * kPi) / beyond;
    stroke[i] *= 1 + depth * std::max(0.0F, past);
  }
  return {stroke};
}

const Sketch* real_outline(Shape shape, bool level, const Materials& materials, Random& random) {
  if (shape == Shape::Quadrilateral) {
    return random.chance(0.8F) ? materials.drawing(level || random.chance(0.7F) ? "square" : "diamond", random)
                               : nullptr;
  }
  // The fewer real drawings there are of a shape, the more seldom they are used, lest they be learnt by heart.
  static constexpr std::array kShareBySides{0.72F, 0.0F, 0.0F, 0.72F, 0.0F, 0.35F, 0.35F, 0.02F, 0.1F, 0.02F};
  return random.chance(kShareBySides.at(vision::side_count(shape))) ? materials.drawing(vision::name_of(shape), random)
                                                                    : nullptr;
}

Sketch unscaled_outline(Shape shape, Tool tool, bool level, const Materials& materials, Random& random) {
  if (const Sketch* real = tool == Tool::Hand ? real_outline(shape, level, materials, random) : nullptr) {
    Sketch sketch = scaled(*real, random.one_of({-1.0F, 1.0F}), 1);
    if (shape == Shape::Quadrilateral) return stretched(turned(sketch, random.integer(0, 3) * kPi / 2), {1, 1});
    if (shape != Shape::Triangle || random.chance(0.3F)) sketch = turned(sketch, random.between(0, 2 * kPi));
    return random.chance(0.5F) ? stretched(sketch, {1, 1}) : sketch;
  }
  if (shape == Shape::Circle)
    return tool == Tool::Hand ? freehand_circle(random) : Sketch{arc({0.5F, 0.5F}, 0, 2 * kPi)};
  if (shape == Shape::Quadrilateral && tool == Tool::Printer && (level || random.chance(0.3F)) && random.chance(0.7F)) {
    return {rounded_rectangle({1, 1}, random.between(0.03F, 0.24F))};
  }
  Stroke corners = polygon_corners(vision::side_count(shape), tool, level, random);
  if (tool == Tool::Hand)
    return wobbled(freehand_polygon(corners, materials, random), random.between(0, 0.008F), random);
  corners.push_back(corners.front());
  return {corners};
}

/// Where a level line at height `y` enters and leaves a convex region.
std::pair<float, float> span_at(const Stroke& region, float y) {
  std::pair span{std::numeric_limits<float>::max(), std::numeric_limits<float>::lowest()};
  for (std::size_t i = 0; i < region.size(); ++i) {
    const cv::Point2f from = region[i];
    const cv::Point2f to = region[(i + 1) % region.size()];
    if ((from.y < y) == (to.y < y)) continue;
    const float x = from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
    span = {std::min(span.first, x), std::max(span.second, x)};
  }
  return span;
}

}  // namespace

Sketch draw_outline(Shape shape, Tool tool, bool level, const Materials& materials, Random& random) {
  Sketch sketch = unscaled_outline(shape, tool, level, materials, random);
  if (tool == Tool::Hand && shape == Shape::Circle && random.chance(0.12F))
    sketch = with_tail(std::move(sketch), random);
  if (tool == Tool::Hand && vision::side_count(shape) <= 5 && random.chance(0.3F))
    sketch = tapered(std::move(sketch), random);
  if (tool != Tool::Printer) {
    const bool true_circle = shape == Shape::Circle && tool != Tool::Hand;
    const float stretch = std::exp(random.normal(true_circle ? 0.02F : 0.11F));
    sketch = turned(transformed(std::move(sketch), {stretch, random.normal(0.04F), 0, 1}), random.normal(0.05F));
  }
  return fitted(std::move(sketch), {1, 1});
}

Sketch draw_spiral(const Materials& materials, Random& random) {
  const Sketch* real = materials.has_ink() && random.chance(0.65F) ? materials.drawing("spiral", random) : nullptr;
  const Sketch oval =
      scaled(real != nullptr ? *real : made_up_spiral(random), random.one_of({-1.0F, 1.0F}), random.between(0.65F, 1));
  return fitted(wobbled(turned(oval, random.between(0, 2 * kPi)), 0.012F, random), {1, 1});
}

Sketch draw_dented_polygon(int sides, const Materials& materials, Random& random) {
  Stroke corners = polygon_corners(sides, Tool::Hand, false, random);
  const cv::Point2f chord = corners[2] - corners[0];
  corners[1] =
      corners[0] + chord * random.between(0.4F, 0.6F) + cv::Point2f(-chord.y, chord.x) * random.between(0.07F, 0.2F);
  return fitted(turned(freehand_polygon(corners, materials, random), random.between(0, 2 * kPi)), {1, 1});
}

Sketch draw_neat_polygon(int sides, const Materials& materials, Random& random) {
  const float start = resting_angle(sides, false, random);
  const Stroke corners = regular_corners(sides, start, random.between(0.02F, 0.07F), random);
  const Sketch sketch = freehand_polygon(corners, materials, random, true);
  return fitted(scaled(sketch, std::exp(random.normal(0.08F)), 1), {1, 1});
}

Stroke draw_line(cv::Point2f from, cv::Point2f to, const Materials& materials, Random& random) {
  Stroke unit = subdivided({{0, 0}, {1, 0}}, 0.1F);
  const float bow = random.normal(0.02F);
  for (cv::Point2f& point : unit) point.y = bow * 4 * point.x * (1 - point.x) + random.normal(0.002F);
  if (const Sketch* real = random.chance(0.7F) ? materials.drawing("line", random) : nullptr) {
    const Stroke& stroke = real->front();
    const cv::Point2f chord = stroke.back() - stroke.front();
    if (cv::norm(chord) > 0.9) {
      const float bend = random.between(0.4F, 1.1F) * random.one_of({-1.0F, 1.0F});
      unit.clear();
      for (const cv::Point2f point : stroke) {
        const cv::Point2f offset = (point - stroke.front()) / chord.dot(chord);
        unit.emplace_back(chord.dot(offset), bend * chord.cross(offset));
      }
    }
  }
  const cv::Point2f along = to - from;
  return moved(transformed({unit}, {along.x, -along.y, along.y, along.x}), from).front();
}

Sketch draw_hollow_bar(Tool tool, const Materials& materials, Random& random) {
  const cv::Size2f size(1, 1 / random.between(3.4F, 8.5F));
  if (tool != Tool::Hand) return {rounded_rectangle(size, size.height * random.one_of({0.01F, 0.3F, 0.5F, 0.5F}))};
  if (const Sketch* real = random.chance(0.7F) ? materials.drawing("oblong", random) : nullptr) {
    return stretched(scaled(*real, random.one_of({-1.0F, 1.0F}), random.one_of({-1.0F, 1.0F})), size);
  }
  return stretched(freehand_polygon({{0, 0}, {1, 0}, {1, 0.5F}, {0, 0.5F}}, materials, random), size);
}

Sketch draw_hatching(const Stroke& region, float spacing, Random& random) {
  const float angle = random.chance(0.6F) ? random.between(0.5F, 1.2F) : random.between(0, kPi);
  const Stroke level = turned({region}, angle).front();
  const cv::Rect2f box = bounds_of(level);
  const bool lifted = random.chance(0.25F);
  const float inset = random.between(0, 0.05F);
  const float slip = random.log_between(0.004F, 0.025F);
  Sketch sketch(1);
  bool rightward = true;
  for (float y = box.y + spacing / 2; y < box.br().y;) {
    const auto [left, right] = span_at(level, y);
    if (right - left > 2 * inset) {
      const cv::Point2f start(left + inset + random.normal(slip), y);
      const cv::Point2f end(right - inset + random.normal(slip), y + random.normal(spacing / 5));
      if (lifted) sketch.push_back({start, end});
      if (!lifted) sketch.front().push_back(rightward ? end : start);
      rightward = !rightward;
    }
    y += spacing * random.between(0.6F, 1.4F) / (lifted ? 1 : 1.4F);
  }
  if (!lifted && random.chance(0.15F)) sketch.front() = smoothed(sketch.front(), 2);
  std::erase_if(sketch, [](const Stroke& stroke) { return stroke.empty(); });
  return wobbled(turned(std::move(sketch), -angle), 0.004F, random);
}

Sketch draw_doodle(const Materials& materials, Random& random) {
  if (const Sketch* real = random.chance(0.6F) ? materials.drawing("doodle", random) : nullptr) return *real;
  Stroke stroke;
  if (random.chance(0.5F)) {
    const int tips = random.integer(4, 12);
    for (int i = 0; i < 2 * tips; ++i) {
      stroke.push_back(direction(i * kPi / tips) *
                       (i % 2 == 0 ? random.between(0.4F, 0.5F) : random.between(0.15F, 0.27F)));
    }
    stroke.push_back(stroke.front());
  } else {
    for (int i = random.integer(6, 16); i > 0; --i) stroke.push_back(random.point_in({1, 1}));
    stroke = smoothed(std::move(stroke), 3);
  }
  return fitted(wobbled({stroke}, 0.015F, random), {1, 1});
}

}  // namespace shapelang::datasets
