#pragma once

#include <map>
#include <span>
#include <string_view>
#include <vector>

#include "vision/layout/mark.hpp"

namespace shapelang::vision {

struct ConformityOptions {
  // The odds that a page keeps to the key, against each other convention, before it is looked at.
  double keeps_shapes_odds = 10;
  double keeps_colors_odds = 1;
  // The share of a page's figures that break its convention.
  double odd_shape_share = 0.05;
  double odd_color_share = 0.25;
  /// What the wrong outline and colour together leave of a glyph's probability. They settle an unclear glyph. A clear
  /// one leaves its rivals less than this, and wins.
  double least_weight = 0.003;
  /// The least odds of `*` against `X`, unless the figure has a letter's green. Pupils draw a box round any sign, and
  /// the ink is the same, so this leaves the choice to the grammar.
  double least_times_share = 0.05;
  double one_side_off_weight = 0.1;   ///< People often miscount many sides.
  double nearly_round_weight = 0.04;  ///< Many sides, drawn loosely, make a circle, and the reverse.
};

/// How closely a page's inscribed figures keep to the outlines and colours of the key. The classifier spells a glyph
/// apart from its outline and colour. This joins them, as firmly as the rest of the page warrants.
///
/// A page has one convention for its outlines and one for its colours: the key's, any at all, or the same for all.
class Conformity {
 public:
  explicit Conformity(std::span<const Mark* const> marks, const ConformityOptions& options = {});

  /// The probability of each of the tokens of one of those marks, given its glyph, its outline and its colour.
  [[nodiscard]] std::map<std::string_view, double> tokens(const Mark& mark) const;

  /// The negative logarithm of how well the glyphs suit their outlines and colours. It serves to compare two readings
  /// of one page: a 7 upside down may pass for a `<`, but is still in a heptagon.
  [[nodiscard]] double cost() const;

 private:
  /// A number for each convention: the key, any, and three with one shape or one pen.
  static constexpr int kConventions = 5;
  using ByConvention = cv::Vec<double, kConventions>;
  struct Likelihoods {
    ByConvention shape;
    ByConvention color;
  };
  struct Fit {
    std::vector<Likelihoods> by_token;  // In the order of the mark's tokens.
    Likelihoods for_page;               // As logarithms: what the mark says about its page, whichever token it is.
  };

  /// Of the mark's look if it is this token, over that of the look on a page with no convention.
  [[nodiscard]] Likelihoods likelihoods(const Evidence& evidence, std::string_view token) const;
  [[nodiscard]] Fit fit_of(const Mark& mark) const;

  ConformityOptions options_;
  std::map<const Mark*, Fit> fits_;
  Likelihoods page_;  // As logarithms, with the odds.
};

}  // namespace shapelang::vision
