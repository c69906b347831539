#pragma once

#include <string>

#include "cli/live/screen/view.hpp"
#include "vision/draw/scene.hpp"

namespace shapelang::cli::live {

using vision::scene::Box;
using vision::scene::Rgb;
using Fit = vision::scene::Text::Fit;

// Dark on light, which a projector in a lit room shows best.
inline constexpr Rgb kBackdrop = 0xE9ECF2;
inline constexpr Rgb kCard = 0xFFFFFF;
inline constexpr Rgb kInk = 0x161B26;
inline constexpr Rgb kQuietInk = 0x525B6E;
inline constexpr Rgb kFaded = 0xB4BAC7;
inline constexpr Rgb kHighlight = 0xFFD60A;
inline constexpr double kCorner = 14;

/// The same colours as on the overlay of a photo.
Rgb color_of(Tone tone);

/// A generous guess, which only sizes the box: text shrinks to fit.
double width_of_text(const std::string& text, double size);

/// Gathers shapes in the units of the layout, and paints them on a canvas of any size.
class Board {
 public:
  /// `scale` is pixels for each unit.
  explicit Board(double scale) : scale_(scale) {}

  void box(const Box& box, double radius, Rgb fill);
  void outline(const Box& box, double radius, Rgb color, double thickness, double dash = 0);
  void triangle(vision::scene::Point one, vision::scene::Point two, vision::scene::Point three, Rgb fill);
  void text(const std::string& text, const Box& box, Fit fit, double size, Rgb color, bool bold = false);

  cv::Rect pixels_of(const Box& box) const;
  /// On 8-bit BGRA, which may be a part of a larger canvas.
  void paint(cv::Mat canvas);
  /// Equal for two boards that would paint the same.
  const std::string& fingerprint() const { return fingerprint_; }

 private:
  Box scaled(const Box& box);

  double scale_;
  vision::scene::Scene scene_;
  std::string fingerprint_;
};

cv::Scalar scalar_of(Rgb color);

}  // namespace shapelang::cli::live
