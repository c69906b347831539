#pragma once

#include <string>
#include <string_view>

#include "datasets/generator/materials.hpp"

namespace shapelang::datasets {

struct Penmanship {
  bool clear = false;        ///< Letters do not run together, and the pen is lifted between strokes.
  bool continental = false;  ///< As `Habit::ContinentalDigits`.
  bool cramped = false;      ///< As `Habit::Cramped`.
  bool plain_dots = false;   ///< The dot of a `;` or a `!` is wider than the pen.
};

/// Text by hand, centred, with capitals about one unit tall. Uses real strokes where the materials have them.
Sketch handwrite(std::string_view text, std::string_view writer, const Materials& materials, Random& random,
                 Penmanship hand = {});

struct Font {
  std::string family;
  bool bold = false;
};

/// With ink loaded, one of the fonts that models/train.sh installs. Otherwise the one that the build requires, so that
/// the tests' pages are the same on every machine.
Font random_font(const Materials& materials, Random& random);

/// Outlines to be filled, with an em of one unit, centred on the line as a typesetter would centre them.
Sketch typeset(const std::string& text, const Font& font);

}  // namespace shapelang::datasets
