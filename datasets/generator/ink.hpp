#pragma once

#include <opencv2/core/mat.hpp>
#include <vector>

#include "datasets/generator/materials.hpp"
#include "vision/alphabet.hpp"

namespace shapelang::datasets {

/// Blue, green and red, each from 0 to 1.
using Tint = cv::Vec3f;

struct Pen {
  Tint tint{0.1F, 0.1F, 0.1F};  ///< The share of light that the ink lets through.
  float width = 0.03F;          ///< In the units of the sketch.
  float grain = 0;              ///< How unevenly it covers the paper, from 0 to 1.
  float nib = 1;                ///< Its narrowest line as a share of its widest, where it has a chisel tip.
  float skips = 0;              ///< The size of the gaps that a dry pen leaves, in the units of the sketch.
};

struct Layer {
  enum class Kind : std::uint8_t {
    Line,
    Area,
    Cover,  ///< An area that hides what is under it, as card does.
  };
  Sketch sketch;
  Pen pen;
  Kind kind = Kind::Line;
  float opacity = 1;
  float blur = 0;                  ///< In the units of the sketch.
  const Cutout* cutout = nullptr;  ///< Painted in place of the sketch, which then holds the corners of its box.
  bool is_inscription = false;
};
using Artwork = std::vector<Layer>;

Tint tint_from(float hue_degrees, float saturation, float value);
/// A pencil, pen or marker that counts as this colour.
Tint random_tint(vision::Color color, Random& random);
/// A felt tip of any colour.
Tint any_tint(Random& random);
Tint teachers_red(Random& random);

inline void append(Artwork& artwork, const Artwork& more) { artwork.insert(artwork.end(), more.begin(), more.end()); }

/// Scales about the origin, turns and moves.
Artwork placed(Artwork artwork, float scale, float radians, cv::Point2f at);
/// The convex outline of the ink, pen width included.
Stroke extent_of(const Artwork& artwork);

void paint(cv::Mat3b& paper, const Artwork& artwork, Random& random);

}  // namespace shapelang::datasets
