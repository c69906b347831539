#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

// A drawing as plain data, with y pointing down. It is all that the Cairo module knows of the project.

namespace shapelang::vision::scene {

struct Point {
  double x = 0;
  double y = 0;
};

struct Box {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  static Box around(Point center, double width, double height) {
    return {center.x - width / 2, center.y - height / 2, width, height};
  }
  Point center() const { return {x + width / 2, y + height / 2}; }
};

/// 0xRRGGBB, or `kClear`.
using Rgb = std::uint32_t;
inline constexpr Rgb kClear = 0xFF000000;
inline constexpr Rgb kWhite = 0xFFFFFF;
inline constexpr Rgb kBlack = 0x111111;

struct Style {
  Rgb fill = kClear;
  Rgb stroke = kClear;
  double stroke_width = 1;
  double dash = 0;  ///< The length of each dash; 0 for a solid line.
};

/// Closed, unless it has only two corners.
struct Polygon {
  std::vector<Point> corners;
  Style style;
};

/// A circle too, where the radius is half the side.
struct RoundedBox {
  Box box;
  double radius = 0;
  Style style;
};

/// Clockwise from the direction of x, in radians.
struct Arc {
  Point center;
  double radius = 0;
  double from = 0;
  double to = 0;
  Style style;
};

struct Text {
  enum class Fit : std::uint8_t {
    Sign,       ///< Its ink is centred in the box, and shrinks to fit.
    Line,       ///< Starts at the left of the box, halfway down, and shrinks to fit.
    Paragraph,  ///< Wraps from the top left, and ends in an ellipsis where it overflows.
    Block,      ///< Wraps, stands halfway down the box, and shrinks until all of it fits.
  };

  std::string text;  ///< UTF-8, never markup.
  Box box;
  Fit fit = Fit::Line;
  double size = 10;
  bool bold = false;
  Rgb color = kBlack;
  bool flush_right = false;  ///< For a line or a block.
};

/// Boxes filled as one shape, so that no seam shows where they meet.
struct Tiles {
  std::vector<Box> boxes;
  Rgb color = kBlack;
};

/// For a PDF only, which takes the file as it is.
struct Photo {
  std::string jpeg;
  int width = 0;  ///< In pixels.
  int height = 0;
  Box box;
};

using Item = std::variant<Polygon, RoundedBox, Arc, Text, Tiles, Photo>;

struct Scene {
  double width = 0;  ///< In pixels, or in points for a PDF.
  double height = 0;
  std::vector<Item> items;  ///< From the bottom up.
};

/// Gives the next page, or none after the last.
using PageSource = std::function<std::optional<Scene>()>;
using ByteSink = std::function<void(std::string_view bytes)>;

/// Any number of threads may use it at once.
class Renderer {
 public:
  virtual ~Renderer() = default;
  /// Paints over a picture of the scene's size, with four bytes a pixel: blue, green, red and one that is unused.
  virtual void paint(const Scene& scene, std::uint8_t* pixels, int stride) const = 0;
  virtual std::string svg(const Scene& scene) const = 0;
  virtual std::string pdf(std::span<const Scene> pages) const = 0;
  /// Holds one page at a time, so memory does not grow with their number. Either function may throw.
  virtual void stream_pdf(const PageSource& next, const ByteSink& write) const = 0;
  /// Whether the installed fonts have every character of the text.
  virtual bool has_fonts_for(const std::string& text) const = 0;
};

/// What the module exports.
extern "C" const Renderer* shapelang_renderer();

}  // namespace shapelang::vision::scene
