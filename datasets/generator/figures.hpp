#pragma once

#include <array>
#include <string>

#include "datasets/generator/habits.hpp"
#include "datasets/generator/ink.hpp"
#include "datasets/generator/lettering.hpp"
#include "datasets/generator/outlines.hpp"

namespace shapelang::datasets {

/// The habits and the pencil case of whoever made a page. Lengths are in figure sizes.
struct Style {
  Tool tool = Tool::Hand;
  Habits habits;
  bool legible = false;  ///< As `PageOptions::legible`.
  bool clear = false;    ///< As `PageOptions::clear_glyphs`.
  std::array<Pen, vision::kColorCount> pens;
  bool one_pen = false;  ///< Inscribed figures are all in the black pen's place, whatever its colour.
  vision::Color only_color = vision::Color::Black;
  bool glyph_in_black = true;
  float mismatch = 0;         ///< How often an inscribed glyph gets the wrong outline.
  float corrections = 0;      ///< As `PageOptions::corrected_glyphs`.
  bool white_inside = false;  ///< Printed keys are white on a tinted page.
  float glyph_size = 0.5F;
  std::string writer;
  Font font;

  [[nodiscard]] const Pen& pen(vision::Color color) const { return pens.at(static_cast<std::size_t>(color)); }
  [[nodiscard]] bool has(Habit habit) const { return habits.contains(habit); }
};

Style random_style(Tool tool, vision::Alphabet alphabet, const Materials& materials, Random& random);

struct DrawnFigure {
  Artwork artwork;           ///< Centred, and about one unit tall.
  vision::Design look;       ///< As drawn, which may differ from the design in shape, colour and fill.
  std::string inscription;   ///< As `Inscription::text`; empty for a plain figure.
  bool in_key_color = true;  ///< Otherwise `look.color` means nothing.
};

/// `number` is written in place of a digit's own glyph.
DrawnFigure draw_figure(const vision::Design& design, const Style& style, const Materials& materials, Random& random,
                        std::string_view number = {});

}  // namespace shapelang::datasets
