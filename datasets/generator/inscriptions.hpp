#pragma once

#include <string>

#include "datasets/generator/figures.hpp"

namespace shapelang::datasets {

/// What is written inside an outline.
struct Inscription {
  std::string text;                ///< As written, or `?` for a sign that is no character of ours.
  Sketch sketch;                   ///< Centred. Type has an em of one unit, and handwriting capitals of about one.
  const Cutout* cutout = nullptr;  ///< Real pen on paper, in which case the sketch is its box.

  /// Letters or digits in a line, which need a wide outline.
  [[nodiscard]] bool is_long() const;
};

/// One of the ways to write a token. For `?` it is a foreign sign, a drawing, or a word that is no keyword.
Inscription inscription_for(std::string_view token, const Style& style, const Materials& materials, Random& random);

}  // namespace shapelang::datasets
