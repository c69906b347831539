#pragma once

#include <map>
#include <span>
#include <string_view>

#include "vision/layout/mark.hpp"

namespace shapelang::vision {

struct ConformityOptions {
  // The odds that a page keeps to the key, before it is looked at.
  double keeps_shapes_odds = 5;
  double keeps_colors_odds = 1.5;
  // What a wrong outline or colour leaves of a glyph's probability on such a page, and what both leave. They settle an
  // unclear glyph. A clear one leaves its rivals less than this, and wins.
  double wrong_shape_weight = 0.017;
  double wrong_color_weight = 0.06;
  double wrong_figure_weight = 0.004;
  double no_design_weight = 0.2;      ///< For a whole number or a foreign sign, which have no outline of their own.
  double one_side_off_weight = 0.15;  ///< People often miscount many sides.
  double nearly_round_weight = 0.04;  ///< Many sides, drawn loosely, make a circle, and the reverse.
};

/// How closely a page's inscribed figures keep to the outlines and colours of the key. The classifier spells a glyph
/// apart from its outline and colour. This joins them, as firmly as the rest of the page warrants.
class Conformity {
 public:
  explicit Conformity(std::span<const Mark* const> marks, const ConformityOptions& options = {});

  /// The probability of each of the evidence's tokens, given all three.
  [[nodiscard]] std::map<std::string_view, double> tokens(const Evidence& evidence) const;

 private:
  [[nodiscard]] double shape_fit(const Evidence& evidence, std::string_view token) const;
  [[nodiscard]] double color_fit(const Evidence& evidence, std::string_view token) const;

  ConformityOptions options_;
  double keeps_shapes_ = 0;  ///< Both are probabilities.
  double keeps_colors_ = 0;
};

}  // namespace shapelang::vision
