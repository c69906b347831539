#include "datasets/generator/clutter.hpp"

namespace shapelang::datasets {

using vision::Color;

Artwork Clutter::word(const Style& style) {
  const auto letters = random_.one_of<std::string_view>(
      {"aaeeiioonnrrsstldcumpbgfhvyqz", "aaeeiioonnrrsstldcumpbgfhvyqz", "AEIOONRSTLDCUMPBGFHVY", "00123456789"});
  std::string text;
  for (int length = random_.integer(2, 8); length > 0; --length) text += random_.pick(letters);
  if (random_.chance(0.3F)) text[0] = random_.pick(std::string_view("ABCDEFGHILMNOPRST"));
  if (random_.chance(0.15F)) text += random_.pick(std::string_view(";!)"));
  Pen pen = style.pen(style.only_color);
  if (style.tool == Tool::Printer)
    return {{centred(scaled(typeset(text, style.font), 1.4F, 1.4F)), pen, Layer::Kind::Area}};
  pen.width = std::min(0.16F, pen.width * 2.5F);
  const Sketch* real = random_.chance(0.35F) ? materials_.drawing("word", random_) : nullptr;
  return {{real != nullptr ? fitted(*real, {9, 1.1F}) : handwrite(text, style.writer, materials_, random_), pen}};
}

Artwork Clutter::stray_mark(const Style& style) {
  const Pen& pen = style.pen(random_.one_of({Color::Black, Color::Black, Color::Purple}));
  if (random_.chance(0.4F)) return {{draw_doodle(materials_, random_), pen}};
  if (random_.chance(0.65F)) {
    // Leaves out the signs that are figures when bare, such as 0, 1 and C.
    const std::string sign(1, random_.pick(std::string_view("2345678923456789+*=<>%ABEFHKMNRSTWXYZ")));
    const cv::Size2f room(0.9F, random_.between(0.55F, 1));
    if (style.tool == Tool::Printer) return {{fitted(typeset(sign, style.font), room), pen, Layer::Kind::Area}};
    return {{fitted(handwrite(sign, style.writer, materials_, random_), room), pen}};
  }
  const auto shape = random_.one_of({vision::Shape::Circle, vision::Shape::Quadrilateral, vision::Shape::Hexagon});
  Artwork artwork{{scaled(draw_outline(shape, Tool::Hand, false, materials_, random_), 0.8F, 0.8F), pen}};
  const std::string sign(1, random_.pick(std::string_view("23456789")));
  artwork.push_back({fitted(handwrite(sign, style.writer, materials_, random_), {0.4F, 0.4F}), pen});
  for (const float lean : {-0.5F, 0.5F}) {
    const cv::Point2f end = cv::Point2f(lean, 0.5F) + random_.offset(0.05F);
    artwork.push_back({{draw_line(-end, end, materials_, random_)}, pen});
  }
  return artwork;
}

Artwork Clutter::teachers_mark() {
  const Pen pen{teachers_red(random_), random_.between(0.015F, 0.06F), 0.3F};
  const int kind = random_.integer(0, 4);
  if (kind == 0) return {{wobbled({{{-0.4F, 0.1F}, {-0.15F, 0.4F}, {0.5F, -0.5F}}}, 0.03F, random_), pen}};
  if (kind == 1) return {{handwrite(random_.one_of({"X", "10", "B", "OK"}), {}, materials_, random_), pen}};
  if (kind == 2) return {{{draw_line({-0.7F, 0.1F}, {0.7F, 0}, materials_, random_)}, pen}};
  const auto shape = kind == 3 ? vision::Shape::Circle : vision::polygon_with(random_.integer(3, 6));
  return {{draw_outline(shape, Tool::Hand, false, materials_, random_), pen}};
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
