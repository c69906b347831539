#include "cli/site/svg.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>

#include "cli/site/outline.hpp"

namespace shapelang::cli::site {
namespace {

using namespace vision::scene;

std::string paint_of(Rgb color) { return color == kClear ? "none" : fmt::format("#{:06x}", color); }

std::string attributes_of(const Style& style) {
  return fmt::format(R"(fill="{}" stroke="{}" stroke-width="{:.2f}")", paint_of(style.fill), paint_of(style.stroke),
                     style.stroke_width);
}

struct Writer {
  std::string_view font;

  std::string operator()(const Polygon& polygon) const {
    std::string points;
    for (const auto& [x, y] : polygon.corners) points += fmt::format("{:.2f},{:.2f} ", x, y);
    return fmt::format(R"(<polygon points="{}" {}/>)", points, attributes_of(polygon.style));
  }

  std::string operator()(const RoundedBox& shape) const {
    const auto& [x, y, width, height] = shape.box;
    return fmt::format(R"(<rect x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}" rx="{:.2f}" {}/>)", x, y, width,
                       height, std::min({shape.radius, width / 2, height / 2}), attributes_of(shape.style));
  }

  std::string operator()(const Arc& arc) const {
    const auto at = [&](double angle) {
      return fmt::format("{:.2f} {:.2f}", arc.center.x + arc.radius * std::cos(angle),
                         arc.center.y + arc.radius * std::sin(angle));
    };
    return fmt::format(R"(<path d="M{0}A{1:.2f} {1:.2f} 0 {2:d} 1 {3}" {4}/>)", at(arc.from), arc.radius,
                       arc.to - arc.from > std::numbers::pi, at(arc.to), attributes_of(arc.style));
  }

  std::string operator()(const Text& text) const {
    if (text.fit != Text::Fit::Sign) throw std::invalid_argument("a figure has no running text");
    const auto [path, ink, em] = outline_of(text.text, font);
    const double scale = std::min({text.size / em, text.box.width / ink.width, text.box.height / ink.height});
    return fmt::format(R"svg(<path transform="translate({:.2f} {:.2f})scale({:.6f})" d="{}" fill="{}"/>)svg",
                       text.box.center().x - scale * ink.center().x, text.box.center().y - scale * ink.center().y,
                       scale, path, paint_of(text.color));
  }

  std::string operator()(const auto& /*item*/) const { throw std::invalid_argument("a figure has no such part"); }
};

}  // namespace

std::string svg_of(const Scene& scene, std::string_view font) {
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:g}" height="{1:g}" viewBox="0 0 {0:g} {1:g}" {2}>)",
      scene.width, scene.height, R"(stroke-linejoin="round" stroke-linecap="round")");
  for (const Item& item : scene.items) svg += std::visit(Writer{font}, item);
  return svg + "</svg>";
}

}  // namespace shapelang::cli::site
