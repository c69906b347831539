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

}  // namespace

Sketch distorted(Sketch character, Random& random) {
  character = fitted(std::move(character), {1, 1});
  for (Stroke& stroke : character) {
    const bool is_dot = stroke.size() < 2 || cv::arcLength(stroke, false) < 0.3;
    stroke = subdivided(stroke, kStep);
    for (int end = 0; end < 2 && !is_dot; ++end) {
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

Sketch crossed_off_centre(Sketch plus, Random& random) {
  if (plus.size() != 2) return plus;
  std::ranges::sort(plus, {}, [](const Stroke& stroke) { return bounds_of(stroke).width; });
  const cv::Rect2f stem = bounds_of(plus[0]);
  const cv::Rect2f bar = bounds_of(plus[1]);
  // The bar keeps an end on each side of the stem.
  const float crossing = bar.x + random.between(0.12F, 0.88F) * bar.width;
  plus[0] = moved({plus[0]}, {crossing - centre_of(stem).x, 0}).front();
  return plus;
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
