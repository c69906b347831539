#pragma once

#include "datasets/generator/page.hpp"

namespace shapelang::datasets {

/// A mark and what it is. Lengths are in figure sizes.
struct Item {
  Artwork artwork;
  Truth truth;  ///< With no box or extent yet.
};

/// All that is on a page, before it has paper under it.
struct Composition {
  Artwork beneath;  ///< Cards, slots and tables.
  std::vector<Item> items;
  Artwork above;  ///< What cancels or marks the items.
  Style style;
  bool on_table = false;  ///< There is no paper.
  float show_through_chance = 0.25F;
};

/// Puts it on paper, among other things, in front of a camera.
Page render(const Composition& composition, const PageOptions& options, const Materials& materials, Random& random);

}  // namespace shapelang::datasets
