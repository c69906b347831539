#include "datasets/generator/distortion.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

namespace shapelang::datasets {
namespace {

constexpr float kStep = 0.03F;
// Any more, and a 6 is a 0 or a 2 is a 7.
constexpr float kMostChange = 0.17F;

/// The pen is lifted early, or runs on.
void change_end(Stroke& stroke, float length) {
  const auto steps = static_cast<std::size_t>(std::abs(length) / kStep);
  if (length < 0) {
    stroke.resize(stroke.size() - std::min(steps, stroke.size() / 5));
    return;
  }
  const cv::Point2f heading = stroke.back() - stroke[stroke.size() - 4];
  stroke.push_back(stroke.back() + heading * (length / (cv::norm(heading) + 1e-3)));
}

bool is_dot(const Stroke& stroke) { return stroke.size() < 2 || cv::arcLength(stroke, false) < 0.3; }

void add_hook(Stroke& stroke, Random& random) {
  const cv::Point2f back = stroke[stroke.size() - 6] - stroke.back();
  const float side = random.one_of({-1.0F, 1.0F});
  const float heading = std::atan2(back.y, back.x) + side * random.between(0.3F, 1.1F);
  const float length = random.between(0.08F, 0.3F);
  stroke.push_back(stroke.back() + direction(heading + side * random.between(0, 0.8F)) * (0.35F * length));
  stroke.push_back(stroke.back() + direction(heading) * (0.65F * length));
}

}  // namespace

Sketch with_hooks(Sketch character, Random& random) {
  character = fitted(std::move(character), {1, 1});
  for (Stroke& stroke : character) {
    if (is_dot(stroke)) continue;
    stroke = subdivided(stroke, kStep);
    for (const float chance : {0.25F, 0.5F}) {  // At its end, and then at its start.
      if (random.chance(chance)) add_hook(stroke, random);
      std::ranges::reverse(stroke);
    }
  }
  return character;
}

Sketch distorted(Sketch character, Random& random) {
  character = fitted(std::move(character), {1, 1});
  for (Stroke& stroke : character) {
    const bool has_ends = !is_dot(stroke);
    stroke = subdivided(stroke, kStep);
    for (int end = 0; end < 2 && has_ends; ++end) {
      change_end(stroke, std::clamp(random.normal(0.09F), -kMostChange, kMostChange));
      std::ranges::reverse(stroke);
    }
    stroke = moved({stroke}, random.offset(0.025F)).front();
  }
  const cv::Point2f middle_shift{random.between(-0.3F, 0.3F), random.between(-0.45F, 0.45F)};
  const cv::Point2f taper{random.between(-0.55F, 0.55F), random.between(-0.3F, 0.3F)};
  const float rise = random.normal(0.13F);
  for (Stroke& stroke : character) {
    for (cv::Point2f& point : stroke) {
      const auto [x, y] = point;
      point = {x * (1 + taper.x * y) + middle_shift.x * (0.25F - x * x),
               y * (1 + taper.y * x) + middle_shift.y * (0.25F - y * y) + rise * x};
    }
  }
  return character;
}

Sketch hurried(Sketch text, Random& random) {
  const float size = bounds_of(text).height;
  const int passes = random.integer(0, 14);
  for (Stroke& stroke : text) {
    if (stroke.size() < 2 || cv::arcLength(stroke, false) < 0.4 * size) continue;
    stroke = subdivided(stroke, kStep * size);
    for (int pass = 0; pass < passes; ++pass) {
      const Stroke before = stroke;
      for (std::size_t i = 1; i + 1 < stroke.size(); ++i) stroke[i] = (before[i - 1] + before[i] + before[i + 1]) / 3;
    }
    for (int end = 0; end < 2; ++end) {
      if (random.chance(0.2F)) stroke.push_back(stroke.back() + random.offset(0.06F * size));
      std::ranges::reverse(stroke);
    }
  }
  return text;
}

}  // namespace shapelang::datasets
