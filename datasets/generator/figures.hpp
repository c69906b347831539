#pragma once

#include <array>
#include <string>

#include "datasets/generator/ink.hpp"
#include "datasets/generator/lettering.hpp"
#include "datasets/generator/outlines.hpp"

namespace shapelang::datasets {

/// The habits and the pencil case of whoever made a page. Lengths are in figure sizes.
struct Style {
  Tool tool = Tool::Hand;
  std::array<Pen, vision::kColorCount> pens;
  bool one_pen = false;  ///< Inscribed figures are all in the black pen's place, whatever its colour.
  vision::Color only_color = vision::Color::Black;
  bool glyph_in_black = true;
  float mismatch = 0;         ///< How often an inscribed glyph gets the wrong outline.
  bool white_inside = false;  ///< Printed keys are white on a tinted page.
  float glyph_size = 0.5F;
  std::string writer;
  Font font;

  [[nodiscard]] const Pen& pen(vision::Color color) const { return pens.at(static_cast<std::size_t>(color)); }
};

Style random_style(Tool tool, vision::Alphabet alphabet, const Materials& materials, Random& random);

struct DrawnFigure {
  Artwork artwork;      ///< Centred, and about one unit tall.
  vision::Design look;  ///< As drawn, which may differ from the design in shape, colour and fill.
};

DrawnFigure draw_figure(const vision::Design& design, const Style& style, const Materials& materials, Random& random);

}  // namespace shapelang::datasets
