#include "datasets/generator/clutter.hpp"

namespace shapelang::datasets {

using vision::Color;

constexpr std::string_view kSmallLetters = "aaeeiioonnrrsstldcumpbgfhvyqz";
constexpr std::string_view kCapitals = "AEIOONRSTLDCUMPBGFHVY";
constexpr std::string_view kDigits = "00123456789";

Artwork Clutter::word(const Style& style) {
  const auto letters = random_.one_of<std::string_view>({kSmallLetters, kSmallLetters, kCapitals, kDigits});
  std::string text;
  for (int length = random_.integer(2, 8); length > 0; --length) text += random_.pick(letters);
  if (random_.chance(0.3F)) text[0] = random_.pick(std::string_view("ABCDEFGHILMNOPRST"));
  if (random_.chance(0.15F)) text += random_.pick(std::string_view(";!)"));
  Pen pen = style.pen(style.only_color);
  if (style.tool == Tool::Printer)
    return {{centred(scaled(typeset(text, style.font), 1.4F, 1.4F)), pen, Layer::Kind::Area}};
  if (const Cutout* real = random_.chance(0.35F) ? materials_.cutout("word", random_) : nullptr)
    return {{.sketch = scaled(real->corners(), 1.3F, 1.3F), .cutout = real}};
  pen.width = std::min(0.16F, pen.width * 2.5F);
  const Sketch* real = random_.chance(0.35F) ? materials_.drawing("word", random_) : nullptr;
  return {{real != nullptr ? fitted(*real, {9, 1.1F}) : handwrite(text, style.writer, materials_, random_), pen}};
}

Artwork Clutter::title(std::string_view writer, const Pen& pen) {
  const std::string_view rest = random_.one_of({kCapitals, kCapitals, kSmallLetters, kDigits});
  std::string text(1, random_.pick(rest == kDigits ? kDigits : kCapitals));
  for (int more = random_.integer(1, 4); more > 0; --more) text += random_.pick(rest);
  return {{handwrite(text, writer, materials_, random_, {.clear = true}), pen}};
}

Artwork Clutter::stray_mark(const Style& style) {
  const Pen& pen = style.pen(random_.one_of({Color::Black, Color::Black, Color::Purple}));
  if (random_.chance(0.4F)) return {{draw_doodle(materials_, random_), pen}};
  // Leaves out the signs that are figures when bare, such as 0, 1 and C.
  const std::string sign(1, random_.pick(std::string_view("2345678923456789+*=<>%ABEFHKMNRSTWXYZ")));
  const cv::Size2f room(0.9F, random_.between(0.55F, 1));
  if (style.tool == Tool::Printer) return {{fitted(typeset(sign, style.font), room), pen, Layer::Kind::Area}};
  return {{fitted(handwrite(sign, style.writer, materials_, random_), room), pen}};
}

Artwork Clutter::row_number(int number, std::string_view ending, const Style& style) {
  const std::string digits = std::to_string(number);
  Pen pen = style.pen(style.only_color);
  if (style.tool == Tool::Printer)
    return {{fitted(typeset(digits + std::string(ending), style.font), {9, 1}), pen, Layer::Kind::Area}};
  pen.width = std::min(0.16F, pen.width * 2.5F);
  Sketch sketch = handwrite(ending == ")" ? digits + ")" : digits, style.writer, materials_, random_);
  if (ending == ".") sketch.push_back({bounds_of(sketch).br() + cv::Point2f(random_.between(0.15F, 0.4F), 0)});
  return {{fitted(std::move(sketch), {9, 1}), pen}};
}

Artwork Clutter::arrow(const Pen& pen) {
  const float back = random_.between(0.28F, 0.5F);
  const float spread = back * random_.between(0.5F, 0.9F);
  Stroke head{{0.5F - back, -spread}, {0.5F, 0}, {0.5F - back, spread}};
  if (random_.chance(0.2F)) head.push_back(head.front());
  return {{wobbled({{{-0.5F, 0}, {0.5F, 0}}, head}, 0.02F, random_), pen}};
}

Artwork Clutter::highlight(cv::Point2f from, cv::Point2f to) {
  const float hue = random_.one_of({58.0F, 58.0F, 58.0F, 32.0F, 105.0F, 190.0F, 325.0F}) + random_.normal(5);
  const float saturation = random_.between(0.25F, hue < 70 ? 0.8F : 0.5F);
  const Pen pen{tint_from(hue, saturation, 1), random_.between(0.28F, 0.8F), random_.between(0.05F, 0.4F)};
  if (random_.chance(0.4F)) return {{{{from, (from + to) / 2 + random_.offset(0.05F), to}}, pen}};
  const cv::Point2f tip(random_.normal(0.06F), pen.width / 2);
  return {{{{from - tip, to - tip, to + tip, from + tip}}, pen, Layer::Kind::Area}};
}

Artwork Clutter::paragraph(cv::Size2f size) {
  const float em = random_.log_between(0.07F, 0.3F);
  const Font font = random_font(materials_, random_);
  // A few words, set again and again: setting type is slow, and at this size nobody can tell.
  std::vector<Sketch> words;
  for (int count = 0; count < 8; ++count) {
    std::string text;
    for (int length = random_.integer(2, 9); length > 0; --length) text += random_.pick(kSmallLetters);
    words.push_back(scaled(typeset(text, font), em, em));
  }
  Layer print{{}, {Tint::all(random_.between(0, 0.35F))}, Layer::Kind::Area};
  const float leading = em * random_.between(1.1F, 1.6F);
  size.height = std::min(size.height, 12 * leading);
  size.width = std::min(size.width, 40 * em);
  for (float y = 0; y < size.height; y += leading) {
    for (float x = 0; x < size.width;) {
      const Sketch word = random_.pick(words);
      const float width = bounds_of(word).width;
      append(print.sketch, moved(word, {x + width / 2, y}));
      x += width + 0.35F * em;
    }
  }
  print.sketch = centred(std::move(print.sketch));
  return {print};
}

Artwork Clutter::marking_over(const cv::Rect2f& figure) {
  const Pen pen{teachers_red(random_), random_.between(0.025F, 0.07F), 0.3F};
  const float kind = random_.between(0, 1);
  if (kind < 0.3F) {
    const Sketch ring = draw_outline(vision::Shape::Circle, Tool::Hand, false, materials_, random_);
    const cv::Size2f size = vision::with_min_aspect(figure, 0.85F).size() * random_.between(1.15F, 1.6F);
    return {{moved(stretched(ring, size), centre_of(figure) + random_.offset(0.08F)), pen}};
  }
  const Sketch mark = kind < 0.7F ? wobbled({{{-0.4F, 0.1F}, {-0.15F, 0.45F}, {0.55F, -0.6F}}}, 0.03F, random_)
                                  : handwrite("X", {}, materials_, random_);
  const float size = random_.between(0.6F, 1.4F);
  return {{moved(scaled(mark, size, size), centre_of(figure) + random_.offset(0.3F)), pen}};
}

Artwork Clutter::stubs_at(const cv::Rect2f& figure, const Pen& pen) {
  Layer stubs{{}, pen};
  const cv::Point2f middle = centre_of(figure);
  for (int count = random_.integer(1, 4); count > 0; --count) {
    const float angle = random_.between(0, 2 * kPi);
    const cv::Point2f from =
        middle + cv::Point2f(std::cos(angle) * figure.width, std::sin(angle) * figure.height) * 0.48F;
    stubs.sketch.push_back({from, from + direction(angle + random_.normal(0.4F)) * random_.between(0.05F, 0.2F)});
  }
  if (!random_.chance(0.25F)) return {stubs};
  // What is left of a ruled line where a figure was cut out and stuck in.
  const cv::Point2f through = middle + cv::Point2f(0, random_.normal(0.2F));
  const cv::Point2f reach(figure.width * random_.between(0.53F, 0.68F), random_.normal(0.02F));
  return {stubs,
          {{{through - reach, through + reach}},
           {pen.tint, std::min(pen.width * 0.9F, 0.032F)},
           Layer::Kind::Line,
           random_.between(0.4F, 1)}};
}

Artwork Clutter::teachers_mark() {
  const Pen pen{teachers_red(random_), random_.between(0.015F, 0.06F), 0.3F};
  const int kind = random_.integer(0, 3);
  if (kind == 0) return {{wobbled({{{-0.4F, 0.1F}, {-0.15F, 0.4F}, {0.5F, -0.5F}}}, 0.03F, random_), pen}};
  if (kind == 1) return {{handwrite(random_.one_of({"X", "10", "B", "OK"}), {}, materials_, random_), pen}};
  if (kind == 2) return {{{draw_line({-0.7F, 0.1F}, {0.7F, 0}, materials_, random_)}, pen}};
  return {{draw_outline(vision::Shape::Circle, Tool::Hand, false, materials_, random_), pen}};
}

Artwork Clutter::drawing(const Pen& pen) {
  if (random_.chance(0.35F)) return {{fitted(draw_doodle(materials_, random_), {1, 1}), pen}};
  const auto outline = [&](float size, cv::Point2f at) {
    using enum vision::Shape;
    const vision::Shape shape = random_.one_of({Circle, Circle, Quadrilateral, Triangle});
    const Sketch sketch = draw_outline(shape, Tool::Hand, true, materials_, random_);
    return moved(scaled(sketch, size, size * random_.between(0.7F, 1.2F)), at);
  };
  Sketch sketch = outline(1, {});
  if (random_.chance(0.4F)) append(sketch, outline(random_.between(0.5F, 1.2F), {0, -0.8F}));
  for (int parts = random_.integer(1, 4); parts > 0; --parts) {
    const cv::Point2f at = random_.offset(0.17F);
    const float size = random_.between(0.1F, 0.3F);
    append(sketch, random_.chance(0.7F) ? outline(size, at) : moved({arc({size, size}, 0.3F, kPi - 0.3F)}, at));
  }
  const int rays = random_.chance(0.4F) ? random_.integer(3, 12) : 0;
  for (int ray = 0; ray < rays; ++ray) {
    const cv::Point2f outward = direction((ray + random_.normal(0.2F)) * 2 * kPi / rays);
    const cv::Point2f from = outward * random_.between(0.5F, 0.65F);
    sketch.push_back(draw_line(from, from + outward * random_.between(0.25F, 0.6F), materials_, random_));
  }
  return {{fitted(std::move(sketch), {1, 1}), pen}};
}

Artwork Clutter::object() {
  const bool round = random_.chance(0.4F);
  const cv::Size2f size(1, round ? 1 : random_.log_between(0.08F, 0.8F));
  const Sketch body{rounded_rectangle(size, size.height * (round ? 0.5F : random_.between(0.05F, 0.5F)))};
  Artwork artwork;
  const cv::Point2f shadow = random_.offset(0.025F);
  for (int step = 1; step <= 3; ++step) {
    artwork.push_back({moved(body, shadow * step), {Tint::all(0.85F)}, Layer::Kind::Area});
  }
  for (int part = 0, parts = random_.integer(4, 10); part < parts; ++part) {
    const float hue = random_.between(0, 360);
    const float saturation = random_.between(0, 0.9F);
    const Pen paint{tint_from(hue, saturation, random_.between(0.1F, 0.95F)), 0.02F, 0.3F};
    const cv::Point2f share(random_.between(0.1F, 0.85F), random_.between(0.1F, 0.85F));
    const cv::Point2f shift(random_.between(-0.4F, 0.4F) * (1 - share.x),
                            random_.between(-0.4F, 0.4F) * (1 - share.y) * size.height);
    artwork.push_back({part == 0 ? body : moved(scaled(body, share.x, share.y), shift), paint, Layer::Kind::Cover});
  }
  return placed(artwork, 1, random_.between(0, kPi), {});
}

Artwork Clutter::punch_hole() {
  const Sketch hole{arc({0.5F, 0.5F}, 0, 2 * kPi)};
  if (random_.chance(0.15F)) {  // The code that a notebook prints in its corners.
    Artwork code{{{rounded_rectangle({1.3F, 1.3F}, 0.01F)}, {Tint::all(0.05F)}, Layer::Kind::Cover}};
    for (int cells = random_.integer(2, 6); cells > 0; --cells) {
      const cv::Point cell{random_.integer(-1, 1), random_.integer(-1, 1)};
      code.push_back({moved({rounded_rectangle({0.3F, 0.3F}, 0.01F)}, cv::Point2f(cell) * 0.28F),
                      {Tint::all(0.95F)},
                      Layer::Kind::Cover});
    }
    return code;
  }
  if (random_.chance(0.3F)) return {{hole, {Tint::all(random_.between(0.7F, 0.9F)), 0.06F, 1}}};
  const float saturation = random_.between(0, 0.8F);
  return {{hole, {tint_from(28, saturation, random_.between(0.05F, 0.8F))}, Layer::Kind::Cover}};
}

Artwork Clutter::blemish() {
  const Pen pen{Tint::all(random_.between(0.2F, 0.7F)), random_.between(0.01F, 0.05F), 0.8F};
  if (random_.chance(0.5F)) return {{{{{0, 0}, random_.offset(0.04F)}}, pen}};
  if (random_.chance(0.5F)) {
    const cv::Point2f end = random_.offset(3);
    return {{{draw_line(-end, end, materials_, random_)}, pen, Layer::Kind::Line, random_.between(0.1F, 0.35F)}};
  }
  return {{draw_doodle(materials_, random_), {pen.tint, 0.15F, 1}, Layer::Kind::Line, random_.between(0.05F, 0.18F)}};
}

}  // namespace shapelang::datasets
