#include "datasets/generator/sketch.hpp"

#include <algorithm>
#include <array>
#include <opencv2/imgproc.hpp>

namespace shapelang::datasets {
namespace {

constexpr float kTiny = 1e-4F;

template <typename Function>
Sketch mapped(Sketch sketch, Function function) {
  for (Stroke& stroke : sketch) std::ranges::transform(stroke, stroke.begin(), function);
  return sketch;
}

}  // namespace

cv::Point2f direction(float radians) { return {std::cos(radians), std::sin(radians)}; }

Stroke all_points(const Sketch& sketch) {
  Stroke points;
  for (const Stroke& stroke : sketch) points.insert(points.end(), stroke.begin(), stroke.end());
  return points;
}

cv::Rect2f bounds_of(const Stroke& points) {
  if (points.empty()) return {};
  const auto [left, right] = std::ranges::minmax(points, {}, &cv::Point2f::x);
  const auto [top, bottom] = std::ranges::minmax(points, {}, &cv::Point2f::y);
  return {left.x, top.y, std::max(right.x - left.x, kTiny), std::max(bottom.y - top.y, kTiny)};
}

cv::Rect2f bounds_of(const Sketch& sketch) { return bounds_of(all_points(sketch)); }

Stroke hull_of(const Sketch& sketch) {
  Stroke hull;
  cv::convexHull(all_points(sketch), hull);
  return hull;
}

void append(Sketch& sketch, const Sketch& more) { sketch.insert(sketch.end(), more.begin(), more.end()); }

Sketch moved(Sketch sketch, cv::Point2f by) {
  return mapped(std::move(sketch), [&](cv::Point2f point) { return point + by; });
}

Sketch transformed(Sketch sketch, const cv::Matx22f& matrix) {
  return mapped(std::move(sketch), [&](cv::Point2f point) { return matrix * point; });
}

Sketch scaled(Sketch sketch, float x, float y) { return transformed(std::move(sketch), {x, 0, 0, y}); }

Sketch turned(Sketch sketch, float radians) {
  const cv::Point2f axis = direction(radians);
  return transformed(std::move(sketch), {axis.x, -axis.y, axis.y, axis.x});
}

Sketch centred(Sketch sketch) {
  const cv::Point2f centre = centre_of(bounds_of(sketch));
  return moved(std::move(sketch), -centre);
}

Sketch stretched(Sketch sketch, cv::Size2f size) {
  const cv::Rect2f box = bounds_of(sketch);
  return scaled(centred(std::move(sketch)), size.width / box.width, size.height / box.height);
}

Sketch fitted(Sketch sketch, cv::Size2f size) {
  const cv::Rect2f box = bounds_of(sketch);
  const float factor = std::min(size.width / box.width, size.height / box.height);
  return scaled(centred(std::move(sketch)), factor, factor);
}

Stroke subdivided(const Stroke& stroke, float step) {
  Stroke result;
  for (const cv::Point2f point : stroke) {
    if (!result.empty()) {
      const cv::Point2f from = result.back();
      const int parts = cvCeil(cv::norm(point - from) / step);
      for (int part = 1; part < parts; ++part) result.push_back(from + (point - from) * part / parts);
    }
    result.push_back(point);
  }
  return result;
}

Stroke smoothed(Stroke stroke, int passes) {
  for (int pass = 0; pass < passes && stroke.size() > 2; ++pass) {
    Stroke cut{stroke.front()};
    for (std::size_t i = 1; i < stroke.size(); ++i) {
      cut.push_back(stroke[i - 1] * 0.75F + stroke[i] * 0.25F);
      cut.push_back(stroke[i - 1] * 0.25F + stroke[i] * 0.75F);
    }
    cut.push_back(stroke.back());
    stroke = std::move(cut);
  }
  return stroke;
}

Sketch wobbled(Sketch sketch, float amount, Random& random) {
  struct Wave {
    cv::Point2f frequency, push;
    float phase = 0;
  };
  std::array<Wave, 4> waves;
  float frequency = 3;
  for (Wave& wave : waves) {
    wave = {direction(random.between(0, 2 * kPi)) * frequency, random.offset(amount * 3 / frequency),
            random.between(0, 2 * kPi)};
    frequency *= 1.9F;
  }
  for (Stroke& stroke : sketch) stroke = subdivided(stroke, 0.06F);
  return mapped(std::move(sketch), [&](cv::Point2f point) {
    cv::Point2f shifted = point;
    for (const Wave& wave : waves) shifted += wave.push * std::sin(wave.frequency.dot(point) + wave.phase);
    return shifted;
  });
}

Stroke arc(cv::Size2f radii, float from_radians, float to_radians) {
  const int steps = std::max(4, cvCeil(std::abs(to_radians - from_radians) * 9));
  Stroke stroke;
  for (int step = 0; step <= steps; ++step) {
    const cv::Point2f unit = direction(from_radians + (to_radians - from_radians) * step / steps);
    stroke.emplace_back(unit.x * radii.width, unit.y * radii.height);
  }
  return stroke;
}

Stroke rounded_rectangle(cv::Size2f size, float radius) {
  Stroke stroke;
  for (int corner = 0; corner < 4; ++corner) {
    const cv::Point2f centre((corner == 0 || corner == 3 ? 1 : -1) * (size.width / 2 - radius),
                             (corner < 2 ? 1 : -1) * (size.height / 2 - radius));
    for (const cv::Point2f point : arc({radius, radius}, corner * kPi / 2, (corner + 1) * kPi / 2)) {
      stroke.push_back(centre + point);
    }
  }
  stroke.push_back(stroke.front());
  return stroke;
}

}  // namespace shapelang::datasets
