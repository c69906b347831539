#include "datasets/generator/figures.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

namespace shapelang::datasets {
namespace {

using vision::Alphabet;
using vision::Color;
using vision::Design;
using vision::Fill;
using vision::Shape;

bool is_word(const Design& design) {
  return design.token.size() > 1 && design.token[0] >= 'A' && design.token[0] <= 'Z';
}

class FigureMaker {
 public:
  FigureMaker(const Design& design, const Style& style, const Materials& materials, Random& random)
      : look_(design), style_(style), materials_(materials), random_(random) {}

  DrawnFigure make() && {
    if (look_.alphabet == Alphabet::Inscribed && style_.one_pen) look_.color = style_.only_color;
    pen_ = style_.pen(look_.color);
    pen_.width *= random_.between(0.85F, 1.15F);
    if (look_.alphabet == Alphabet::Plain) {
      plain();
    } else if (look_.shape == Shape::None) {
      bare_sign();
    } else {
      inscribed();
    }
    const cv::Point2f centre = centre_of(bounds_of(extent_of(artwork_)));
    return {placed(std::move(artwork_), 1, 0, -centre), look_};
  }

 private:
  [[nodiscard]] bool printed() const { return style_.tool == Tool::Printer; }

  void plain() {
    if (look_.fill == Fill::Either) look_.fill = random_.chance(0.5F) ? Fill::Filled : Fill::Hollow;
    if (style_.tool == Tool::Scissors && look_.color != Color::Black && look_.token != "0") look_.fill = Fill::Filled;
    if (look_.shape == Shape::Bar || look_.shape == Shape::UprightBar) {
      bar();
      artwork_ = placed(std::move(artwork_), 1, look_.shape == Shape::UprightBar ? kPi / 2 : 0, {});
      return;
    }
    Sketch outline = draw_outline(look_.shape, style_.tool, false, materials_, random_);
    const int sides = vision::side_count(look_.shape);
    if (sides >= 7 && style_.tool == Tool::Hand && look_.fill == Fill::Hollow && random_.chance(0.1F)) {
      outline = draw_dented_polygon(sides, materials_, random_);
    }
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
      artwork_.push_back(
          {{region}, pen_, Layer::Kind::Area, random_.chance(0.75F) ? random_.log_between(0.045F, 0.35F) : 1});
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
      const float length = look_.shape == Shape::Bar && random_.chance(0.25F) ? random_.between(1.3F, 3.6F) : 1;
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
    const std::string sign(look_.token);
    const float height = sign == ";" ? random_.between(0.35F, 1) : random_.between(0.7F, 1.25F);
    if (sign != ";" && random_.chance(printed() ? 0.65F : 0.08F)) {
      const float sweep = random_.chance(0.7F) ? kPi / 2 : random_.between(0.9F, 1.5F);
      const Sketch bow{arc({random_.between(0.6F, 1.05F) * (sign == "(" ? -1 : 1), 1}, -sweep, sweep)};
      artwork_.push_back({fitted(bow, {1, height}), pen_});
    } else if (printed()) {
      artwork_.push_back({fitted(typeset(sign, style_.font), {1, height}), pen_, Layer::Kind::Area});
    } else {
      artwork_.push_back({fitted(handwrite(sign, style_.writer, materials_, random_), {0.6F, height}), pen_});
    }
  }

  std::string spelling() {
    if (look_.token == "*") return random_.one_of({"*", "×"});
    if (look_.token == "**") return random_.one_of({"^", "^", "**"});
    if (look_.token == "//") return random_.one_of({"//", "∥"});
    if (look_.token == "!=") return random_.one_of({"!=", "≠"});
    return std::string(look_.token);
  }

  void inscribed() {
    if (random_.chance(style_.mismatch)) {
      look_.shape = random_.chance(0.5F) ? random_.one_of({Shape::Circle, Shape::Circle, Shape::Quadrilateral})
                                         : vision::polygon_with(random_.integer(3, 9));
      if (is_word(look_) && look_.shape == Shape::Triangle) look_.shape = Shape::Quadrilateral;
      look_.fill = Fill::Hollow;
    } else if (vision::side_count(look_.shape) > 5 && style_.tool == Tool::Hand && random_.chance(0.1F)) {
      look_.shape = vision::polygon_with(std::min(9, vision::side_count(look_.shape) + random_.one_of({-1, 1})));
    }
    const std::string text = spelling();
    Sketch glyph = printed() ? typeset(text, style_.font) : handwrite(text, style_.writer, materials_, random_);
    cv::Point2f middle;
    cv::Size2f room(1, 1.3F);
    if (look_.shape == Shape::Bar) {
      bar();
    } else {
      const Sketch outline = outline_round(glyph, text);
      const Stroke hull = hull_of(outline);
      const cv::Moments moments = cv::moments(hull);
      middle = cv::Point2d(moments.m10, moments.m01) / std::max(moments.m00, 1e-6);
      room = bounds_of(outline).size() * (look_.shape == Shape::Triangle ? 0.68F : 1);
      if (style_.white_inside && look_.color == Color::Black)
        artwork_.push_back({{hull}, {{1, 1, 1}}, Layer::Kind::Cover});
      artwork_.push_back({outline, pen_});
    }
    write(std::move(glyph), middle, room);
  }

  Sketch outline_round(const Sketch& glyph, const std::string& text) {
    const bool level = look_.shape == Shape::Quadrilateral && look_.token != "4";
    const Sketch outline = draw_outline(look_.shape, style_.tool, level, materials_, random_);
    if (is_word(look_) && printed()) {
      if (look_.shape != Shape::Quadrilateral)
        return scaled(outline, random_.chance(0.7F) ? 1 : random_.between(1, 1.5F), 1);
      const cv::Size2f size(random_.chance(0.6F) ? random_.between(0.95F, 1.2F) : random_.between(1.2F, 1.9F),
                            random_.between(0.7F, 0.95F));
      return {rounded_rectangle(size, random_.between(0.02F, 0.22F))};
    }
    if (is_word(look_)) {
      const float width = std::clamp(bounds_of(glyph).width * random_.between(0.3F, 0.6F) + 0.3F, 1.1F, 2.7F);
      return stretched(outline, {width * (look_.shape == Shape::Hexagon ? 0.85F : 1), random_.between(0.75F, 1.1F)});
    }
    return !printed() && text.size() == 2 ? scaled(outline, random_.between(1, 1.5F), 1) : outline;
  }

  void write(Sketch glyph, cv::Point2f middle, cv::Size2f room) {
    Pen pen = style_.glyph_in_black && !style_.one_pen ? style_.pen(Color::Black) : pen_;
    if (look_.token == "PRINT" && random_.chance(0.6F)) pen = pen_;
    if (printed()) {
      const float widest =
          room.width * (look_.token == "PRINT" ? random_.between(0.7F, 1.15F) : random_.between(0.7F, 0.88F));
      const float em = std::min(style_.glyph_size * random_.between(0.8F, 1.1F), widest / bounds_of(glyph).width);
      if (random_.chance(0.4F)) glyph = centred(std::move(glyph));
      if (look_.shape == Shape::Triangle) middle.y -= random_.between(0, 0.1F);
      artwork_.push_back(
          {moved(scaled(std::move(glyph), em, em), middle + random_.offset(0.015F)), pen, Layer::Kind::Area});
      return;
    }
    const float share = style_.glyph_size * random_.between(0.8F, 1.2F);
    const float wide = is_word(look_) ? random_.between(0.6F, 0.98F) : std::min(0.9F, share * random_.between(1, 1.6F));
    // A few hundred writers are too few, so each character is also slanted, stretched and bent.
    const float liberty = is_word(look_) ? 0.4F : 1;
    const float stretch = std::exp(random_.normal(0.15F * liberty));
    glyph = wobbled(transformed(std::move(glyph), {stretch, random_.normal(0.13F), 0, 1}), 0.022F * liberty, random_);
    glyph = fitted(turned(std::move(glyph), random_.normal(0.08F * liberty)), {room.width * wide, room.height * share});
    if (is_word(look_)) glyph = scaled(std::move(glyph), 1, random_.between(1, 1.3F));
    pen.width = std::min(pen_.width * random_.between(0.75F, 1.1F), is_word(look_) ? 0.05F : 0.07F);
    artwork_.push_back({moved(std::move(glyph), middle + random_.offset(0.035F)), pen});
  }

  Design look_;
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
  const float width = printed ? random.log_between(0.022F, 0.085F) : random.log_between(0.007F, 0.06F);
  for (int color = 0; color < vision::kColorCount; ++color) {
    style.pens.at(color) = {random_tint(static_cast<Color>(color), random), width * random.log_between(0.8F, 1.25F),
                            printed ? 0 : random.between(0.05F, 0.8F)};
  }
  for (Pen& pen : style.pens) {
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
  style.glyph_size = printed ? random.between(0.28F, 0.6F) : random.between(0.36F, 0.64F);
  style.writer = materials.writer(random);
  style.font = random_font(random);
  return style;
}

DrawnFigure draw_figure(const Design& design, const Style& style, const Materials& materials, Random& random) {
  return FigureMaker(design, style, materials, random).make();
}

}  // namespace shapelang::datasets
