#pragma once

#include <array>
#include <span>

#include "vision/layout/mark.hpp"

namespace shapelang::vision {

/// How closely a page's inscribed figures keep to the outlines and colours of the key. The classifier judges a glyph,
/// its outline and its colour each alone. This joins them, as firmly as the rest of the page warrants.
class Conformity {
 public:
  explicit Conformity(std::span<const Mark* const> marks);

  /// The probability of each glyph class, given all three. They sum to `Evidence::has_glyph`.
  [[nodiscard]] std::array<double, kGlyphCount> glyphs(const Evidence& evidence) const;

 private:
  double keeps_shapes_ = 0;  ///< Both are probabilities.
  double keeps_colors_ = 0;
};

}  // namespace shapelang::vision
