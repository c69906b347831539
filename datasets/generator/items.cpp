#include "datasets/generator/items.hpp"

#include <algorithm>

#include "datasets/generator/inscriptions.hpp"

namespace shapelang::datasets {
namespace {

using vision::Alphabet;
using Kind = Truth::Kind;

// A finer line drowns in the picture's noise, and a page that nobody could read teaches nothing.
constexpr float kFinestPenPixels = 0.9F;

constexpr float kFinestLegiblePen = 0.022F;

/// Leaves out what is another figure when it is bare, such as 0, 1 and C.
float bare_share(const vision::Design& design) {
  if (design.alphabet == Alphabet::Plain || design.shape == vision::Shape::None) return 0;
  if (design.token.size() > 1 || design.token.find_first_of("+-*/%<>=") == 0) return 1;
  return design.token.find_first_of("23456789ABNXY") == 0 ? 0.2F : 0;
}

}  // namespace

Style ItemMaker::new_style() {
  Style style = random_style(options_.tool, options_.alphabet, materials_, random_);
  style.habits = options_.habits;
  style.legible = options_.legible;
  style.clear = options_.clear_glyphs;
  style.corrections = options_.corrected_glyphs;
  style.mismatch = has(Habit::AnyOutline) || has(Habit::ManyHands) ? 0.95F : options_.wrong_outlines;
  if (options_.legible) style.glyph_size = std::max(style.glyph_size, 0.45F);
  if (style.clear) style.glyph_size += 0.04F;
  for (Pen& pen : style.pens) {
    pen.width = std::max(pen.width, options_.legible ? kFinestLegiblePen : kFinestPenPixels / options_.unit);
    if (style.clear) pen.width = std::clamp(pen.width, 0.015F, options_.tool == Tool::Hand ? 0.05F : 1);
    if (options_.legible || style.clear) pen.grain /= 2;
  }
  return style;
}

/// Markers on a whiteboard are fatter, and their glyphs larger or smaller, than any on a pupil's page.
Style ItemMaker::another_hand() {
  Style style = new_style();
  style.one_pen = true;
  style.glyph_size = random_.between(0.32F, 0.72F);
  if (random_.chance(0.35F)) style.habits.insert(Habit::FeltTips);
  const float width = random_.log_between(0.018F, 0.1F);
  for (Pen& pen : style.pens) pen.width = width;
  return style;
}

Item ItemMaker::figure(const vision::Design& design, Kind kind, std::string_view number) {
  Style style = has(Habit::ManyHands) ? another_hand() : style_;
  if (random_.chance(0.5F)) style.writer.clear();  // Few writers have more than one recording of a character.
  DrawnFigure drawn = draw_figure(design, style, materials_, random_, number);
  if (has(Habit::ManyHands) && random_.chance(0.3F)) {
    const float blur = random_.between(0.008F, 0.028F);
    for (Layer& layer : drawn.artwork) layer.blur = blur;
  }
  if (kind != Kind::Figure) return {std::move(drawn.artwork), {kind}};
  return {std::move(drawn.artwork),
          {.kind = kind,
           .look = drawn.look,
           .token = std::string(number.empty() ? design.token : number),
           .inscription = drawn.inscription,
           .in_key_color = drawn.in_key_color}};
}

std::string ItemMaker::whole_number(std::span<const vision::Design* const> from) const {
  std::string number;
  for (const vision::Design* design : from) {
    if (!vision::is_digit(design->token) || design->alphabet != Alphabet::Inscribed) break;
    if (number.size() < vision::kMostDigitsInAFigure) number += design->token;
  }
  return has(Habit::WholeNumbers) && number.size() > 1 ? number : "";
}

bool ItemMaker::is_left_bare(const vision::Design& design) {
  return options_.bare_glyphs > 0 && random_.chance(options_.bare_glyphs * bare_share(design));
}

Item ItemMaker::bare_glyph(const vision::Design& design) {
  const float size = random_.log_between(0.22F, 0.7F);
  Pen pen = style_.pen(vision::Color::Black);
  pen.width = std::min(pen.width, size / 6);
  const Inscription glyph = inscription_for(design.token, style_, materials_, random_);
  const Sketch sketch =
      fitted(glyph.sketch, {glyph.is_long() ? 2.2F : size * (glyph.text.size() > 1 ? 1.3F : 1), size});
  // No detector could match a box as thin as a short minus, so an unseen stroke makes it taller.
  const Layer unseen{{{{0, -0.35F * size}, {0, 0.35F * size}}}, pen, Layer::Kind::Line, 0};
  return {{unseen, {.sketch = sketch, .pen = pen, .cutout = glyph.cutout}}, {Kind::Unreadable}};
}

Row ItemMaker::first_try() {
  Row row = random_program(options_.alphabet, random_).front();
  row.resize(std::min<std::size_t>(row.size(), 8));
  return row;
}

Item ItemMaker::taken_back(Kind kind) {
  while (true) {
    const vision::Design& design = *random_.pick(first_try());
    if (design.shape == vision::Shape::Circle || vision::side_count(design.shape) > 0) return figure(design, kind);
  }
}

Pen ItemMaker::cancelling_pen(const Artwork& victim) {
  Pen pen =
      random_.chance(0.6F) || victim.back().cutout != nullptr ? style_.pen(vision::Color::Black) : victim.back().pen;
  pen.width = std::max(pen.width * random_.between(1, 1.5F), 0.016F);
  return pen;
}

}  // namespace shapelang::datasets
