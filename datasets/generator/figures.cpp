#include "datasets/generator/figures.hpp"

#include <algorithm>
#include <cctype>
#include <opencv2/imgproc.hpp>

#include "datasets/generator/distortion.hpp"
#include "datasets/generator/inscriptions.hpp"

namespace shapelang::datasets {
namespace {

using vision::Alphabet;
using vision::Color;
using vision::Design;
using vision::Fill;
using vision::Shape;

class FigureMaker {
 public:
  FigureMaker(const Design& design, std::string_view token, const Style& style, const Materials& materials,
              Random& random)
      : look_(design), token_(token), style_(style), materials_(materials), random_(random) {}

  DrawnFigure make() && {
    if (look_.alphabet == Alphabet::Inscribed && style_.one_pen) look_.color = style_.only_color;
    pen_ = style_.pen(look_.color);
    pen_.width *= random_.between(0.85F, 1.15F);
    if (look_.alphabet == Alphabet::Inscribed && style_.has(Habit::FeltTips)) {
      pen_.tint = any_tint(random_);
      in_key_color_ = false;
    }
    if (look_.alphabet == Alphabet::Plain) {
      plain();
    } else if (look_.shape == Shape::None) {
      bare_sign();
    } else if (!photographed()) {
      inscribed();
    }
    if (style_.has(Habit::DrawnOver)) draw_over();
    if (style_.has(Habit::Careless)) spoil_ink();
    const cv::Point2f centre = centre_of(bounds_of(extent_of(artwork_)));
    return {placed(std::move(artwork_), 1, 0, -centre), look_, text_, in_key_color_};
  }

 private:
  [[nodiscard]] bool printed() const { return style_.tool == Tool::Printer; }

  void paste(const Cutout& cutout, Sketch corners) {
    artwork_.push_back({.sketch = std::move(corners), .opacity = random_.between(0.75F, 1.2F), .cutout = &cutout});
  }

  /// A whole figure in real pen on paper, where there is one for the token.
  bool photographed() {
    const bool has_any = token_ == "+" || token_ == "*" || token_ == "?";
    if (!has_any || printed() ||
        !random_.chance((style_.has(Habit::ManyHands) ? 0.6F : 0.15F) / (token_ == "?" ? 3 : 1)))
      return false;
    const Cutout* cutout = materials_.cutout(token_, random_);
    if (cutout == nullptr) return false;
    Sketch corners = scaled(cutout->corners(), random_.one_of({-1.0F, 1.0F}) * random_.between(0.85F, 1.15F), 1);
    if (token_ != "?") corners = turned(std::move(corners), random_.integer(0, 3) * kPi / 2);
    paste(*cutout, fitted(std::move(corners), {2, 1.05F}));
    text_ = token_ == "*" ? "×" : token_;
    look_.shape = token_ == "?" ? Shape::Other : Shape::Quadrilateral;
    in_key_color_ = false;
    return true;
  }

  void draw_over() {
    for (const Layer& layer : Artwork(artwork_)) {
      if (layer.kind != Layer::Kind::Line || layer.cutout != nullptr || random_.chance(0.25F)) continue;
      for (int pass = random_.integer(1, 2); pass > 0; --pass) {
        Layer again = layer;
        again.sketch = wobbled(layer.sketch, random_.between(0.005F, 0.014F), random_);
        again.sketch = moved(std::move(again.sketch), random_.offset(0.012F));
        artwork_.push_back(std::move(again));
      }
    }
  }

  void spoil_ink() {
    const float skips = random_.chance(0.2F) ? random_.between(0.015F, 0.05F) : 0;
    const float opacity = pen_.width > 0.03F && random_.chance(0.2F) ? random_.between(0.3F, 0.7F) : 1;
    const float blur = random_.chance(0.3F) ? random_.between(0.005F, 0.025F) : 0;
    for (Layer& layer : artwork_) {
      if (layer.pen.width > 0.025F) layer.pen.skips = skips;
      layer.opacity *= opacity;
      layer.blur = blur;
    }
  }

  Sketch plain_outline() {
    const int sides = vision::side_count(look_.shape);
    if (style_.tool == Tool::Hand && style_.legible && sides >= 5) return draw_neat_polygon(sides, materials_, random_);
    if (style_.tool == Tool::Hand && look_.fill == Fill::Hollow && sides >= 7 && random_.chance(0.1F))
      return draw_dented_polygon(sides, materials_, random_);
    return any_outline(false);
  }

  Sketch any_outline(bool level) {
    if (is_loose() && look_.shape == Shape::Circle && random_.chance(0.09F)) return draw_spiral(materials_, random_);
    return draw_outline(look_.shape, style_.tool, level, materials_, random_);
  }

  void plain() {
    if (look_.fill == Fill::Either) look_.fill = random_.chance(0.5F) ? Fill::Filled : Fill::Hollow;
    if (style_.tool == Tool::Scissors && look_.color != Color::Black && look_.token != "0") look_.fill = Fill::Filled;
    if (look_.shape == Shape::Bar || look_.shape == Shape::UprightBar) {
      bar();
      artwork_ = placed(std::move(artwork_), 1, look_.shape == Shape::UprightBar ? kPi / 2 : 0, {});
      return;
    }
    Sketch outline = plain_outline();
    if (look_.shape == Shape::Quadrilateral && random_.chance(0.35F)) {
      const float slimness = random_.between(1.2F, 3);
      const float length = random_.between(0.6F, 1.1F) * slimness;
      outline = stretched(outline, random_.chance(0.75F) ? cv::Size2f(length, length / slimness)
                                                         : cv::Size2f(1 / std::min(slimness, 2.2F), 1));
    }
    if (look_.token == "1" && pen_.width < 0.045F && random_.chance(0.08F)) {
      pen_.width = std::max(0.09F, pen_.width * random_.between(3.2F, 4.5F));
      look_.fill = Fill::Hollow;
    }
    if (look_.fill == Fill::Filled) fill(hull_of(outline));
    artwork_.push_back({outline, pen_});
  }

  void fill(const Stroke& region) {
    // Overshoots widen the hull, and people colour inside the lines.
    const Stroke inside = style_.tool == Tool::Hand ? scaled({region}, 0.96F, 0.96F).front() : region;
    if (style_.tool == Tool::Scissors) {
      artwork_.push_back({{region}, pen_, Layer::Kind::Cover});
    } else if (printed()) {
      const float palest = style_.legible ? 0.2F : 0.045F;  // Bright light burns a paler tint out.
      artwork_.push_back(
          {{region}, pen_, Layer::Kind::Area, random_.chance(0.75F) ? random_.log_between(palest, 0.35F) : 1});
    } else if (random_.chance(0.25F)) {
      artwork_.push_back({{inside}, pen_, Layer::Kind::Area, random_.between(0.25F, 1)});
    } else {
      Pen pen = pen_;
      pen.width = std::max(pen.width * random_.between(0.8F, 1.6F), 0.012F);
      const float spacing = std::clamp(pen.width * random_.log_between(0.7F, 4), 0.025F, 0.17F);
      for (int pass = random_.chance(0.2F) ? 2 : 1; pass > 0; --pass) {
        artwork_.push_back({draw_hatching(inside, spacing, random_), pen, Layer::Kind::Line, random_.between(0.7F, 1)});
      }
    }
  }

  void bar() {
    if (look_.fill == Fill::Hollow) {
      const float length =
          look_.shape == Shape::Bar && random_.chance(is_loose() ? 0.5F : 0.25F) ? random_.between(1.3F, 3.6F) : 1;
      const Sketch outline = scaled(draw_hollow_bar(style_.tool, materials_, random_), length, length);
      pen_.width =
          std::min(pen_.width * (printed() ? 1.5F : 1), bounds_of(outline).height * (printed() ? 0.55F : 0.3F));
      artwork_.push_back({outline, pen_});
    } else if (style_.tool != Tool::Hand && style_.tool != Tool::Ruler) {
      const float thickness = random_.between(0.08F, 0.24F);
      const float radius = thickness * random_.one_of({0.02F, 0.5F, 0.5F});
      artwork_.push_back({{rounded_rectangle({1, thickness}, radius)}, pen_, Layer::Kind::Area});
    } else if (look_.alphabet == Alphabet::Plain && random_.chance(0.25F)) {
      const Sketch outline = draw_hollow_bar(style_.tool, materials_, random_);
      fill(hull_of(outline));
      artwork_.push_back({outline, pen_});
    } else {
      Pen pen = pen_;
      pen.width = std::min(0.14F, pen.width * random_.log_between(1, 3));
      const bool ruled = style_.tool == Tool::Ruler;
      Sketch line{ruled ? Stroke{{-0.5F, 0}, {0.5F, 0}} : draw_line({-0.5F, 0}, {0.5F, 0}, materials_, random_)};
      if (random_.chance(0.15F)) line.push_back(draw_line({-0.48F, 0.01F}, {0.48F, 0}, materials_, random_));
      if (!ruled && random_.chance(0.3F)) {
        line = scaled(wobbled(scaled(line, 3, 3), random_.between(0.02F, 0.08F), random_), 0.33F, 0.33F);
      }
      artwork_.push_back({turned(line, random_.normal(0.04F)), pen});
    }
  }

  void bare_sign() {
    const std::string& sign = text_ = token_;
    const float height =
        sign == ";" ? random_.between(style_.legible ? 0.55F : 0.35F, 1) : random_.between(0.7F, 1.25F);
    if (sign != ";" && random_.chance(printed() ? 0.65F : 0.08F)) {
      const float sweep = random_.chance(0.7F) ? kPi / 2 : random_.between(0.9F, 1.5F);
      const Sketch bow{arc({random_.between(0.6F, 1.05F) * (sign == "(" ? -1 : 1), 1}, -sweep, sweep)};
      artwork_.push_back({fitted(bow, {1, height}), pen_});
    } else if (printed()) {
      artwork_.push_back({fitted(typeset(sign, style_.font), {1, height}), pen_, Layer::Kind::Area});
    } else {
      const Penmanship hand{.plain_dots = style_.legible || random_.chance(0.5F)};
      artwork_.push_back({fitted(handwrite(sign, style_.writer, materials_, random_, hand), {0.6F, height}), pen_});
    }
    artwork_.back().is_inscription = true;
  }

  void choose_outline(const Inscription& inscription) {
    const bool has_its_own = look_.shape != Shape::Other && (!vision::is_number(token_) || token_.size() == 1);
    if (!has_its_own || random_.chance(style_.mismatch)) {
      look_.shape = random_.chance(0.7F) ? random_.one_of({Shape::Circle, Shape::Circle, Shape::Quadrilateral})
                                         : vision::polygon_with(random_.integer(3, 9));
      if (inscription.text.size() > 1 && look_.shape == Shape::Triangle) look_.shape = Shape::Quadrilateral;
      look_.fill = Fill::Hollow;
    } else if (vision::side_count(look_.shape) > 5 && style_.tool == Tool::Hand && random_.chance(0.1F)) {
      look_.shape = vision::polygon_with(std::min(9, vision::side_count(look_.shape) + random_.one_of({-1, 1})));
    }
  }

  void inscribed() {
    Inscription inscription = inscription_for(token_, style_, materials_, random_);
    text_ = inscription.text;
    choose_outline(inscription);
    if (look_.shape == Shape::Bar) {
      bar();
      write(std::move(inscription), {}, {1, 1.3F});
      return;
    }
    const Sketch outline = outline_round(inscription);
    const Stroke hull = hull_of(outline);
    const cv::Moments moments = cv::moments(hull);
    const cv::Point2f middle = cv::Point2d(moments.m10, moments.m01) / std::max(moments.m00, 1e-6);
    cv::Size2f room = bounds_of(outline).size() * (look_.shape == Shape::Triangle ? 0.68F : 1);
    if (style_.white_inside && look_.color == Color::Black)
      artwork_.push_back({{hull}, {{1, 1, 1}}, Layer::Kind::Cover});
    if (style_.has(Habit::Crayon) && random_.chance(0.9F)) crayon(hull);
    const bool may_be_real = style_.has(Habit::ManyHands) && look_.shape == Shape::Circle && !inscription.is_long();
    if (const Cutout* ring = may_be_real && random_.chance(0.25F) ? materials_.cutout("circle", random_) : nullptr) {
      paste(*ring, stretched(ring->corners(), room));
      room = room * 0.75F;
      in_key_color_ = false;
    } else {
      artwork_.push_back({outline, pen_});
    }
    write(std::move(inscription), middle, room);
  }

  void crayon(const Stroke& region) {
    const float hue = random_.between(0, 360);
    const float saturation = random_.between(0.3F, style_.clear ? 0.7F : 0.85F) * (style_.legible ? 0.6F : 1);
    const Pen wax{tint_from(hue, saturation, random_.between(style_.legible ? 0.9F : 0.75F, 1)),
                  random_.between(0.04F, 0.12F), random_.between(0.2F, 1)};
    const float reach = random_.between(0.85F, 1.05F);
    const Sketch inside = moved(scaled({region}, reach, reach), random_.offset(0.02F));
    if (random_.chance(style_.clear ? 0.7F : 0.4F)) {
      artwork_.push_back({inside, wax, Layer::Kind::Area, random_.between(0.5F, 1)});
    } else {
      const Sketch strokes = draw_hatching(inside.front(), wax.width * random_.between(0.5F, 1.4F), random_);
      artwork_.push_back({strokes, wax, Layer::Kind::Line, random_.between(0.5F, 1)});
    }
    in_key_color_ = false;
  }

  Sketch outline_round(const Inscription& inscription) {
    const bool level = look_.shape == Shape::Quadrilateral && token_ != "4" &&
                       (inscription.is_long() || !is_loose() || random_.chance(0.75F));
    Sketch outline = any_outline(level);
    if (is_cramped() && vision::is_number(token_) && token_.size() < 4 && random_.chance(0.8F)) {
      if (look_.shape != Shape::Circle) return outline;
      outline = scaled(std::move(outline), 1, random_.between(0.62F, 1));
      return fitted(turned(std::move(outline), random_.between(0, kPi)), {1.3F, 1});
    }
    if (inscription.is_long()) return lengthened(std::move(outline), inscription);
    if (printed()) return outline;
    if (is_loose() && look_.shape == Shape::Triangle && random_.chance(0.25F))
      return stretched(outline, {random_.between(0.62F, 0.95F), random_.between(1, 1.2F)});
    if (is_loose() && look_.shape == Shape::Circle && random_.chance(0.35F)) {
      outline = turned(scaled(std::move(outline), 1, random_.between(0.62F, 0.95F)), random_.between(0, kPi));
      outline = fitted(std::move(outline), {1.3F, 1});
    }
    return inscription.text.size() == 2 && random_.chance(0.6F) ? scaled(outline, random_.between(1, 1.5F), 1)
                                                                : outline;
  }

  Sketch lengthened(Sketch outline, const Inscription& inscription) {
    if (printed()) {
      if (look_.shape != Shape::Quadrilateral)
        return scaled(outline, random_.chance(0.7F) ? 1 : random_.between(1, 1.5F), 1);
      const cv::Size2f size(random_.chance(0.6F) ? random_.between(0.95F, 1.2F) : random_.between(1.2F, 1.9F),
                            random_.between(0.7F, 0.95F));
      return {rounded_rectangle(size, random_.between(0.02F, 0.22F))};
    }
    if (look_.shape == Shape::Quadrilateral && style_.has(Habit::WideBoxes)) {
      const float width = random_.between(1.4F, 2.9F);
      outline = turned(std::move(outline), random_.normal(0.1F));
      return stretched(outline, {width, random_.between(0.7F, 1.05F)});
    }
    const float length = bounds_of(inscription.sketch).width;
    const float width = std::clamp(length * random_.between(0.22F, 0.6F) + random_.between(0.3F, 0.7F), 1.1F, 2.7F);
    // A hand that is in a hurry draws a box with no level side.
    if (is_loose() && random_.chance(0.4F)) outline = turned(std::move(outline), random_.normal(0.2F));
    return stretched(outline, {width * (look_.shape == Shape::Hexagon ? 0.85F : 1), random_.between(0.75F, 1.1F)});
  }

  [[nodiscard]] bool is_loose() const { return style_.tool == Tool::Hand && !style_.legible; }

  [[nodiscard]] bool is_cramped() const { return style_.tool == Tool::Hand && style_.has(Habit::Cramped); }

  void write(Inscription inscription, cv::Point2f middle, cv::Size2f room) {
    Pen pen = style_.glyph_in_black && !style_.one_pen ? style_.pen(Color::Black) : pen_;
    if ((token_ == "PRINT" || style_.has(Habit::FeltTips)) && random_.chance(0.7F)) pen = pen_;
    if (printed()) {
      write_in_print(std::move(inscription.sketch), pen, middle, room);
    } else {
      write_by_hand(std::move(inscription), pen, middle, room);
    }
    artwork_.back().is_inscription = true;
  }

  void write_in_print(Sketch glyph, const Pen& pen, cv::Point2f middle, cv::Size2f room) {
    const float widest =
        room.width * (token_ == "PRINT" ? random_.between(0.65F, 1.15F) : random_.between(0.7F, 0.88F));
    const float em = std::min(style_.glyph_size * random_.between(0.8F, 1.1F), widest / bounds_of(glyph).width);
    if (random_.chance(0.4F)) glyph = centred(std::move(glyph));
    if (look_.shape == Shape::Triangle) middle.y -= random_.between(0, 0.1F);
    artwork_.push_back(
        {moved(scaled(std::move(glyph), em, em), middle + random_.offset(0.015F)), pen, Layer::Kind::Area});
  }

  void write_by_hand(Inscription inscription, Pen pen, cv::Point2f middle, cv::Size2f room) {
    Sketch& glyph = inscription.sketch;
    const bool is_long = inscription.is_long();
    const float share = is_cramped() ? random_.between(0.27F, 0.72F) : style_.glyph_size * random_.between(0.8F, 1.2F);
    const float least_wide = vision::is_number(token_) && token_.size() > 1 ? 0.5F : 0;
    const float wide =
        is_long ? random_.between(0.58F, 0.98F) : std::clamp(share * random_.between(1, 1.6F), least_wide, 0.85F);
    // A few hundred writers are too few, so each character is also slanted, stretched and bent.
    const float liberty = is_long || !is_loose() || style_.clear ? 0.4F : 1;
    const float stretch = std::exp(random_.normal(0.16F * liberty));
    glyph = transformed(std::move(glyph), {stretch, random_.normal(is_loose() ? 0.14F : 0.05F) - 0.03F, 0, 1});
    if (inscription.cutout == nullptr) glyph = wobbled(std::move(glyph), 0.02F * liberty, random_);
    if (inscription.cutout == nullptr && style_.has(Habit::Careless)) glyph = hurried(std::move(glyph), random_);
    glyph = fitted(turned(std::move(glyph), random_.normal(0.08F * liberty)), {room.width * wide, room.height * share});
    if (is_long) glyph = scaled(std::move(glyph), 1, random_.between(1, 1.3F));
    // A pen far wider than this would blot the glyph out.
    const float widest_pen = vision::long_side(bounds_of(glyph)) * (is_long ? 0.055F : 0.18F);
    pen.width = std::min(pen_.width * random_.between(0.75F, 1.1F), std::max(widest_pen, 0.03F));
    if (is_cramped() && std::isalnum(static_cast<unsigned char>(token_.front())) != 0) {
      pen.width = std::min(pen.width, 0.17F * bounds_of(glyph).height);
      if (!is_long) pen.width = std::max(pen.width, random_.between(0, 0.17F) * bounds_of(glyph).height);
    }
    const float off_centre = is_loose() ? 0.04F : 0.02F;
    glyph = moved(std::move(glyph), middle + random_.offset(is_cramped() ? 0.055F : off_centre));
    if (inscription.cutout != nullptr) {
      paste(*inscription.cutout, std::move(glyph));
    } else {
      artwork_.push_back({std::move(glyph), pen});
    }
  }

  Design look_;
  std::string_view token_;
  std::string text_;
  bool in_key_color_ = true;
  const Style& style_;
  const Materials& materials_;
  Random& random_;
  Pen pen_;
  Artwork artwork_;
};

}  // namespace

Style random_style(Tool tool, Alphabet alphabet, const Materials& materials, Random& random) {
  Style style;
  style.tool = tool;
  const bool printed = tool == Tool::Printer;
  const float width = printed ? random.log_between(0.022F, 0.085F) : random.log_between(0.009F, 0.06F);
  for (int color = 0; color < vision::kColorCount; ++color) {
    style.pens.at(color) = {random_tint(static_cast<Color>(color), random), width * random.log_between(0.8F, 1.25F),
                            printed ? 0 : random.between(0.05F, 0.8F)};
  }
  for (Pen& pen : style.pens) {
    if (!printed && random.chance(0.25F)) pen.nib = random.between(0.5F, 0.9F);
    if (pen.width > 0.016F) continue;
    // A line that is thin, pale and broken all at once cannot be seen, and would teach a network to imagine figures.
    pen.grain /= 2;
    if (pen.tint[1] > 0.4F) pen.tint *= 0.8F;
  }
  if (printed) style.pens[static_cast<int>(Color::Black)].tint = Tint::all(random.between(0, 0.25F));
  style.one_pen = alphabet == Alphabet::Inscribed && random.chance(printed ? 0.1F : 0.4F);
  style.only_color = random.chance(0.9F) ? Color::Black : random.one_of({Color::Purple, Color::Green});
  style.glyph_in_black = random.chance(printed ? 0.8F : 0.5F);

  style.white_inside = printed && random.chance(0.5F);
  style.glyph_size = printed ? random.between(0.28F, 0.6F) : random.between(0.34F, 0.66F);
  style.writer = materials.writer(random);
  style.font = random_font(materials, random);
  return style;
}

DrawnFigure draw_figure(const Design& design, const Style& style, const Materials& materials, Random& random,
                        std::string_view number) {
  return FigureMaker(design, number.empty() ? design.token : number, style, materials, random).make();
}

}  // namespace shapelang::datasets
