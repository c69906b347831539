#pragma once

#include <array>

#include "vision/classify/corners.hpp"
#include "vision/classify/patch.hpp"

namespace shapelang::vision {

/// What can be measured on a figure with no learning.
struct Geometry {
  float aspect = 1;    ///< Width over height.
  float pixels = 0;    ///< The long side in the picture.
  float strength = 0;  ///< The darkness of the strokes, from 0 to 1.
  float closure = 0;   ///< The share of the way round that has ink.
  float fill = 0;      ///< Darkness inside the outline, as a share of the strokes'.
  float stroke = 0;    ///< The outline's width, as a share of the long side.
  float blur = 0;      ///< The width of its sharpest edges, as a share of the long side.
  /// How much more green the ink takes from the paper's light than red, and than blue, as a share of its darkness.
  /// Both are positive for purple and negative for green.
  cv::Vec2f chroma;
  std::array<float, kMostSides - kFewestSides + 1> polygon_errors{};  ///< In radii.
  std::array<float, kMostSides - kFewestSides + 1> ripples{};  ///< How strongly the radius repeats n times in a turn.
  /// How much wider than `blur` they are in the worst direction. A shaken camera leaves those along its path sharp.
  float motion_blur = 0;
};

/// Only `aspect`, `pixels`, `strength` and the blurs, which need no outline.
Geometry measure_box(const Patch& patch);
Geometry measure(const Patch& patch);

/// The measurements as the network takes them, each of about unit size. Only the first changes with a quarter turn.
inline constexpr int kFeatureCount = 24;
std::array<float, kFeatureCount> features_of(const Geometry& geometry);

}  // namespace shapelang::vision
