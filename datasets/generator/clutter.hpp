#pragma once

#include "datasets/generator/figures.hpp"

namespace shapelang::datasets {

/// Makes what else is found on a page. Everything is centred, and measured in figure sizes.
class Clutter {
 public:
  Clutter(const Materials& materials, Random& random) : materials_(materials), random_(random) {}

  /// A word or number, with capitals one unit tall.
  Artwork word(const Style& style);
  /// What might stand in a row and is no figure: a doodle, a bare digit, a figure crossed out.
  Artwork stray_mark(const Style& style);
  /// A tick, cross or ring in red.
  Artwork teachers_mark();
  /// A rubber, a coin, a pen: something that lies on the sheet.
  Artwork object();
  Artwork punch_hole();
  /// A speck, a smudge or a crease.
  Artwork blemish();

 private:
  const Materials& materials_;
  Random& random_;
};

}  // namespace shapelang::datasets
