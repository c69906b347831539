#pragma once

#include "vision/alphabet.hpp"

namespace shapelang::vision {

/// The classifier's first head tells what a crop holds: one of the inscribed designs, by its place in `designs()`,
/// or one of the three classes after them. models/classifier.py mirrors these numbers.
inline constexpr int kGlyphCount = 39;
inline constexpr int kPlainClass = kGlyphCount;        ///< An outline with no glyph.
inline constexpr int kWritingClass = kGlyphCount + 1;  ///< Ink that is no figure: a word, a doodle.
inline constexpr int kNothingClass = kGlyphCount + 2;  ///< Paper, ruling, a shadow, a red mark, part of a figure.
inline constexpr int kContentCount = kGlyphCount + 3;

}  // namespace shapelang::vision
