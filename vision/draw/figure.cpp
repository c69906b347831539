#include "vision/draw/figure.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace shapelang::vision {
namespace {

using scene::Box;
using scene::Point;
using std::numbers::pi;

// Lengths are in figure widths.
constexpr double kStroke = 0.055;
constexpr double kBarThickness = 0.15;
constexpr double kHollowBarThickness = 0.24;
constexpr double kSquareSide = 0.9;
constexpr double kWordHeight = 0.8;
constexpr double kWordWidth = 1.1;
constexpr double kParenthesisWidth = 0.36;
constexpr double kSemicolonWidth = 0.2;

// Dark enough that a pale printer and a bright lamp still leave them filled.
constexpr std::array<scene::Rgb, kColorCount> kTints{0xD3B4F2, 0xB4B4B4, 0xA9DDB7};

bool has_word(const Design& design) { return design.glyph.size() > 1 && is_variable(design.glyph.substr(0, 1)); }

double bar_thickness(const Design& design) { return design.fill == Fill::Hollow ? kHollowBarThickness : kBarThickness; }

class FigureMaker {
 public:
  FigureMaker(scene::Scene& scene, const Design& design, Point center, double size)
      : items_(scene.items), design_(design), center_(center), size_(size) {}

  void add() {
    switch (design_.shape) {
      case Shape::Circle:
        add_box(1, 1, 0.5);
        break;
      case Shape::Bar:
        add_box(1, bar_thickness(design_), 0.5);
        break;
      case Shape::UprightBar:
        add_box(bar_thickness(design_), 1, 0.5);
        break;
      case Shape::Quadrilateral:
        add_quadrilateral();
        break;
      case Shape::None:
        add_bare_sign();
        return;
      default:
        add_polygon();
    }
    if (!design_.glyph.empty()) add_glyph();
  }

 private:
  scene::Style style() const {
    const scene::Rgb ink = ink_of(design_.color);
    const bool is_bar = design_.shape == Shape::Bar || design_.shape == Shape::UprightBar;
    const scene::Rgb fill = is_bar ? ink : kTints.at(static_cast<std::size_t>(design_.color));
    return {design_.fill == Fill::Hollow ? scene::kClear : fill, ink, kStroke * size_};
  }

  void add_box(double width, double height, double radius) {
    const Box box = Box::around(center_, (width - kStroke) * size_, (height - kStroke) * size_);
    items_.emplace_back(scene::RoundedBox{box, radius * size_, style()});
  }

  void add_quadrilateral() {
    if (design_.alphabet == Alphabet::Plain) {
      add_box(kSquareSide, kSquareSide, 0);
    } else if (is_digit(design_.token)) {
      add_polygon();
    } else {
      add_box(width_of(design_), has_word(design_) ? kWordHeight : kSquareSide, 0.13);
    }
  }

  // A corner points up. The glyph goes in the middle of the circle through the corners, where there is most room.
  void add_polygon() {
    const int sides = side_count(design_.shape);
    std::vector<Point> corners;
    corners.reserve(sides);
    for (int i = 0; i < sides; ++i) corners.push_back({std::sin(2 * pi * i / sides), -std::cos(2 * pi * i / sides)});
    const double radius = (1 - kStroke) * size_ / (2 * std::ranges::max(corners, {}, &Point::x).x);
    const double bottom = std::ranges::max(corners, {}, &Point::y).y;
    center_.y += radius * (1 - bottom) / 2;
    for (Point& corner : corners) corner = {center_.x + radius * corner.x, center_.y + radius * corner.y};
    items_.emplace_back(scene::Polygon{std::move(corners), style()});
  }

  void add_bare_sign() {
    if (design_.token == ";") {
      add_text(1, 0.7, 1, scene::kBlack);
      return;
    }
    const double half_height = (1 - kStroke) * size_ / 2;
    const double depth = (kParenthesisWidth - kStroke) * size_;
    const double radius = (half_height * half_height + depth * depth) / (2 * depth);
    const double spread = std::asin(half_height / radius);
    const double facing = design_.token == "(" ? pi : 0;
    const Point center{center_.x - std::cos(facing) * (radius - depth / 2), center_.y};
    items_.emplace_back(scene::Arc{center, radius, facing - spread, facing + spread, style()});
  }

  void add_glyph() {
    if (has_word(design_)) {
      add_text(width_of(design_) - 0.24, 0.4, 0.36, ink_of(design_.color));
    } else if (design_.shape == Shape::Bar) {
      add_text(0.5, 0.52, 0.72, scene::kBlack);
    } else if (design_.shape == Shape::Triangle) {
      add_text(0.3, 0.31, 0.7, scene::kBlack);
    } else if (is_digit(design_.token) || is_variable(design_.token)) {
      add_text(0.42, design_.token == "4" ? 0.34 : 0.4, 0.6, scene::kBlack);
    } else {
      add_text(design_.glyph.size() > 1 ? 0.56 : 0.42, 0.44, 0.62, scene::kBlack);
    }
  }

  void add_text(double width, double height, double font_size, scene::Rgb color) {
    items_.emplace_back(scene::Text{typeset(design_.glyph), Box::around(center_, width * size_, height * size_),
                                    scene::Text::Fit::Sign, font_size * size_, true, color});
  }

  std::vector<scene::Item>& items_;
  const Design& design_;
  Point center_;
  double size_;
};

}  // namespace

scene::Rgb ink_of(Color color) {
  constexpr std::array<scene::Rgb, kColorCount> kInks{0x8129CC, scene::kBlack, 0x169442};
  return kInks.at(static_cast<std::size_t>(color));
}

std::string typeset(std::string_view token) { return std::string(token == "-" ? "−" : token); }

double width_of(const Design& design) {
  if (design.shape == Shape::UprightBar) return bar_thickness(design);
  if (design.shape == Shape::None) return design.token == ";" ? kSemicolonWidth : kParenthesisWidth;
  const bool is_diamond = design.alphabet == Alphabet::Inscribed && is_digit(design.token);
  if (design.shape != Shape::Quadrilateral || is_diamond) return 1;
  return has_word(design) ? kWordWidth : kSquareSide;
}

void add_figure(scene::Scene& scene, const Design& design, Point center, double size) {
  FigureMaker(scene, design, center, size).add();
}

}  // namespace shapelang::vision
