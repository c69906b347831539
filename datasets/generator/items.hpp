#pragma once

#include <span>

#include "datasets/generator/sheet.hpp"

namespace shapelang::datasets {

using Row = Rows::value_type;

/// Makes what stands in the rows of one page, in the style of whoever drew it. Everything is centred.
class ItemMaker {
 public:
  ItemMaker(const PageOptions& options, const Materials& materials, Random& random)
      : options_(options), materials_(materials), random_(random), style_(new_style()) {}

  [[nodiscard]] const Style& style() const { return style_; }

  /// `number` is written in place of a digit's own glyph.
  Item figure(const vision::Design& design, Truth::Kind kind, std::string_view number = {});
  /// The digits from here that share an outline; empty if the first has one to itself.
  [[nodiscard]] std::string whole_number(std::span<const vision::Design* const> from) const;
  /// Draws lots for whether this figure gets no outline.
  bool is_left_bare(const vision::Design& design);
  /// With no outline it is no figure.
  Item bare_glyph(const vision::Design& design);
  /// The start of some other program.
  Row first_try();
  /// A figure with an outline: a slash through a bar or a bare sign would make another sign.
  Item taken_back(Truth::Kind kind);
  Pen cancelling_pen(const Artwork& victim);

 private:
  [[nodiscard]] bool has(Habit habit) const { return options_.habits.contains(habit); }
  Style new_style();
  Style another_hand();

  const PageOptions& options_;
  const Materials& materials_;
  Random& random_;
  Style style_;
};

}  // namespace shapelang::datasets
