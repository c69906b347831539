#pragma once

#include <numbers>
#include <opencv2/core/types.hpp>
#include <vector>

#include "datasets/generator/random.hpp"
#include "vision/image/boxes.hpp"

namespace shapelang::datasets {

using vision::centre_of;

using Stroke = std::vector<cv::Point2f>;
/// Pen paths with no width or colour yet; y points down.
using Sketch = std::vector<Stroke>;

inline constexpr float kPi = std::numbers::pi_v<float>;

cv::Point2f direction(float radians);
Stroke all_points(const Sketch& sketch);
cv::Rect2f bounds_of(const Stroke& points);
cv::Rect2f bounds_of(const Sketch& sketch);
Stroke hull_of(const Sketch& sketch);

void append(Sketch& sketch, const Sketch& more);
Sketch moved(Sketch sketch, cv::Point2f by);
Sketch transformed(Sketch sketch, const cv::Matx22f& matrix);
Sketch scaled(Sketch sketch, float x, float y);
Sketch turned(Sketch sketch, float radians);
Sketch centred(Sketch sketch);
/// Centred on the origin and stretched to exactly this size.
Sketch stretched(Sketch sketch, cv::Size2f size);
/// Centred on the origin and as large as fits in this size, with its proportions kept.
Sketch fitted(Sketch sketch, cv::Size2f size);

/// Adds points so that none is farther than `step` from the next.
Stroke subdivided(const Stroke& stroke, float step);
/// Rounds the corners by cutting them.
Stroke smoothed(Stroke stroke, int passes);
/// Bends a sketch of about unit size as an unsteady hand does; `amount` is the typical displacement.
Sketch wobbled(Sketch sketch, float amount, Random& random);

Stroke arc(cv::Size2f radii, float from_radians, float to_radians);
Stroke rounded_rectangle(cv::Size2f size, float radius);

}  // namespace shapelang::datasets
