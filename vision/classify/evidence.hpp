#pragma once

#include <algorithm>
#include <array>
#include <cfloat>
#include <optional>

#include "vision/alphabet.hpp"
#include "vision/classify/geometry.hpp"
#include "vision/classify/labels.hpp"
#include "vision/classify/tokens.hpp"
#include "vision/reading.hpp"

namespace shapelang::vision {

/// What a mark looks like if it is a plain figure.
struct PlainLook {
  std::array<float, kShapeCount> shape{};
  std::array<float, kColorCount> color{};
  std::array<float, 2> filled{};  ///< No, yes.
};

/// What one mark looks like. Each array but `pose` holds probabilities that sum to one.
struct Evidence {
  std::array<float, kContentNames.size()> content{};
  cv::Rect2f box;                          ///< Where in the picture all of it lies, if it was drawn as a figure.
  cv::Rect2f written;                      ///< Where in the picture its inscription lies, if it has one,
  cv::Rect2f inscription;                  ///< and where in the patch.
  TokenProbabilities tokens;               ///< If it is inscribed.
  std::array<float, Pose::kCount> pose{};  ///< How well each pose would set its glyph upright.
  std::array<float, kShapeCount> shape{};
  std::array<float, kColorCount> color{};
  std::array<float, 2> filled{};   ///< No, yes.
  std::optional<PlainLook> plain;  ///< Only if it may be plain,
  Geometry geometry;               ///< and only then is its outline measured.

  /// Its token if it is inscribed, or nothing where none has this much of the probability.
  [[nodiscard]] std::string_view sure_token(float least) const {
    const auto sure = std::ranges::find_if(tokens, [&](const auto& each) { return each.second > least; });
    return sure != tokens.end() ? sure->first : std::string_view();
  }

  /// From 0 to 1: the chance that two readings of it would give the same token.
  [[nodiscard]] float token_clarity() const {
    float clarity = 0;
    for (const auto& [token, probability] : tokens) clarity += token != kUnknownToken ? probability * probability : 0;
    return clarity;
  }

  /// What a quarter turn does to its shape.
  void turn_bars() {
    constexpr auto kBar = static_cast<std::size_t>(Shape::Bar);
    constexpr auto kUprightBar = static_cast<std::size_t>(Shape::UprightBar);
    std::swap(shape[kBar], shape[kUprightBar]);
    if (plain) std::swap(plain->shape[kBar], plain->shape[kUprightBar]);
  }

  /// Gives this share of the probability that it is crossed out to its being a figure.
  void discount_crossing(float share) {
    const float moved = share * is(Content::CrossedOut);
    const float inscribed = (is(Content::Inscribed) + FLT_MIN) / (is_figure() + 2 * FLT_MIN);
    content[static_cast<std::size_t>(Content::CrossedOut)] -= moved;
    content[static_cast<std::size_t>(Content::Inscribed)] += moved * inscribed;
    content[static_cast<std::size_t>(Content::Plain)] += moved * (1 - inscribed);
  }

  [[nodiscard]] float is(Content wanted) const { return content.at(static_cast<std::size_t>(wanted)); }
  [[nodiscard]] float is_figure() const { return is(Content::Inscribed) + is(Content::Plain); }
  [[nodiscard]] float has(Shape wanted) const { return shape.at(static_cast<std::size_t>(wanted)); }
  [[nodiscard]] float has(Color wanted) const { return color.at(static_cast<std::size_t>(wanted)); }
  /// That it is a glyph in an outline, and no bare sign.
  [[nodiscard]] float has_enclosed_glyph() const { return is(Content::Inscribed) * (1 - has(Shape::None)); }
  [[nodiscard]] Shape likeliest_shape() const {
    return static_cast<Shape>(std::ranges::max_element(shape) - shape.begin());
  }
  [[nodiscard]] Color likeliest_color() const {
    return static_cast<Color>(std::ranges::max_element(color) - color.begin());
  }
};

}  // namespace shapelang::vision
