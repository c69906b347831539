#include "datasets/generator/lettering.hpp"

#include <cairo.h>

#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <span>

#include "datasets/generator/distortion.hpp"
#include "datasets/generator/outlines.hpp"
#include "datasets/generator/skeletons.hpp"

namespace shapelang::datasets {
namespace {

std::vector<std::string_view> characters_of(std::string_view text) {
  std::vector<std::string_view> characters;
  while (!text.empty()) {
    std::size_t length = 1;
    while (length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) ++length;
    characters.push_back(text.substr(0, length));
    text.remove_prefix(length);
  }
  return characters;
}

/// The collections store each character alone, so its size within a word has to be put back.
cv::Size2f room_for(std::string_view character) {
  if (std::string_view("=*").find(character) != std::string_view::npos) return {0.8F, 0.75F};
  if (std::string_view("acemnorsuvwxz").find(character) != std::string_view::npos) return {0.9F, 0.62F};
  return {1.2F, 1};
}

/// How far below the middle of a capital the middle of a character sits.
float drop_of(std::string_view character) {
  if (std::string_view("gjpqy").find(character) != std::string_view::npos) return 0.36F;
  return std::string_view("acemnorsuvwxz").find(character) != std::string_view::npos ? 0.19F : 0;
}

/// Habits that many people have and few of the recorded writers show.
Sketch with_quirks(Sketch sketch, std::string_view character, Random& random) {
  sketch = fitted(std::move(sketch), {1, 1});
  const auto stroke_through = [&](float radians, float reach) {
    const cv::Point2f end = direction(radians) * reach;
    const cv::Point2f middle = random.offset(0.04F);
    sketch.push_back({middle - end, middle + end});
  };
  if (character == "0" && random.chance(0.15F)) stroke_through(random.between(-1.6F, -0.7F), random.between(0.5F, 1));
  if (character == "7" && sketch.size() == 1 && random.chance(0.1F)) stroke_through(random.normal(0.15F), 0.3F);
  if (character == "Z" && sketch.size() == 1 && random.chance(0.15F)) stroke_through(random.normal(0.15F), 0.3F);
  if (character == "≠") stroke_through(random.between(-1.4F, -0.8F), random.between(0.45F, 0.75F));
  const float unlifted_chance = character == "+" || character == "X" ? 0.14F : 0.05F;
  const bool is_unlifted = sketch.size() > 1 && character != ";" && character != "!" && random.chance(unlifted_chance);
  // Joined up, these are a Z, a Σ or an N.
  if (is_unlifted && character != "=" && character != "∥") {
    sketch[0].insert(sketch[0].end(), sketch[1].begin(), sketch[1].end());
    sketch.erase(sketch.begin() + 1);
    if (random.chance(0.5F)) sketch[0] = smoothed(subdivided(sketch[0], 0.25F), 2);
  }
  return sketch;
}

/// A character whose recordings, mirrored or turned, pass for another. Most signs have only a few hundred of their own.
struct StandIn {
  std::string_view wanted;
  std::string_view recorded;
  cv::Matx22f change;
};

const std::vector<StandIn>& stand_ins() {
  const cv::Matx22f same(1, 0, 0, 1);
  const cv::Matx22f mirrored(-1, 0, 0, 1);
  const cv::Matx22f flipped(1, 0, 0, -1);
  const cv::Matx22f half_turned(-1, 0, 0, -1);
  const cv::Matx22f transposed(0, 1, 1, 0);
  const cv::Matx22f clockwise(0, -1, 1, 0);
  const cv::Matx22f anticlockwise(0, 1, -1, 0);
  const cv::Matx22f eighth_turned(1, -1, 1, 1);
  static const std::vector<StandIn> table{{"0", "O", same},
                                          {"0", "o", {0.8F, 0, 0, 1}},
                                          {"1", "|", same},
                                          {"6", "9", half_turned},
                                          {"8", "8", half_turned},
                                          {"C", "c", same},
                                          {"N", "N", half_turned},
                                          {"S", "S", half_turned},
                                          {"Z", "Z", half_turned},
                                          {"H", "H", half_turned},
                                          {"x", "X", same},
                                          {"X", "x", same},
                                          {"X", "X", mirrored},
                                          {"X", "X", flipped},
                                          {"X", "×", {0.7F, 0, 0, 1}},
                                          {"×", "X", {1.2F, 0, 0, 1}},
                                          {"×", "X", transposed},
                                          {"×", "+", eighth_turned},
                                          {"+", "+", mirrored},
                                          {"+", "+", transposed},
                                          {"+", "+", half_turned},
                                          {"+", "×", eighth_turned},
                                          {"=", "=", half_turned},
                                          {"*", "*", transposed},
                                          {"*", "*", mirrored},
                                          {"%", "%", half_turned},
                                          {"<", ">", mirrored},
                                          {"<", ">", half_turned},
                                          {"<", "V", clockwise},
                                          {"<", "^", anticlockwise},
                                          {">", "<", mirrored},
                                          {">", "<", half_turned},
                                          {">", "V", anticlockwise},
                                          {">", "^", clockwise},
                                          {"^", "<", transposed},
                                          {"^", "V", flipped},
                                          {"(", ")", mirrored},
                                          {"(", ")", half_turned},
                                          {")", "(", mirrored},
                                          {")", "(", half_turned}};
  return table;
}

std::optional<Sketch> borrowed_character(std::string_view character, const Materials& materials, Random& random) {
  std::vector<StandIn> fitting;
  std::ranges::copy_if(stand_ins(), std::back_inserter(fitting),
                       [&](const StandIn& each) { return each.wanted == character; });
  if (!random.chance(0.13F * static_cast<float>(fitting.size()))) return std::nullopt;
  const StandIn chosen = random.pick(fitting);
  const Sketch* real = materials.drawing(chosen.recorded, random);
  if (real == nullptr) return std::nullopt;
  return transformed(*real, chosen.change);
}

/// Makes a `≤` of a `<`. The line may be level or follow the lower arm, and may be short, doubled or joined on.
Sketch underlined(const Sketch& less, const Materials& materials, Random& random) {
  const float height = random.between(0.5F, 1.1F);
  Sketch sign = stretched(less, {1, height});
  const float slope = random.chance(0.5F) ? random.between(0.5F, 1.25F) * height / 2 : random.normal(0.05F);
  const float start = slope > 0.15F && random.chance(0.4F) ? random.between(0.1F, 0.5F) : 0;
  float y = height / 2 + random.between(start > 0 ? 0.22F : 0.08F, 0.38F);
  for (int lines = random.chance(0.06F) ? 2 : 1; lines > 0; --lines, y += 0.22F) {
    const cv::Point2f slip = random.offset(0.08F);
    const cv::Point2f from(slip.x - 0.5F, y - slope);
    const cv::Point2f to(slip.y + 0.5F, y);
    const cv::Point2f lost = (to - from) * start;
    const float lost_first = random.between(0, 1);
    sign.push_back(draw_line(from + lost * lost_first, to - lost * (1 - lost_first), materials, random));
  }
  return sign;
}

/// A tablet records a dot as a point, where a pen on paper is pressed or twirled.
Sketch with_plain_dots(Sketch sketch, Random& random) {
  sketch = fitted(std::move(sketch), {1, 1});
  for (Stroke& stroke : sketch) {
    const cv::Rect2f box = bounds_of(stroke);
    if (vision::long_side(box) > 0.08F) continue;
    const float radius = random.between(0.035F, 0.06F);
    stroke = moved({arc({radius, radius}, 0, 2 * kPi)}, centre_of(box)).front();
  }
  return sketch;
}

/// Dots that cannot be seen would teach a network to doubt every minus.
Sketch two_dots(Random& random) {
  Sketch dots;
  const float radius = random.log_between(0.045F, 0.12F);
  for (const float side : {-1.0F, 1.0F}) {
    const Stroke dot = random.chance(0.6F) ? arc({radius, radius}, 0, 2 * kPi)
                                           : Stroke{{0, 0}, direction(random.between(0, kPi)) * 2 * radius};
    append(dots, moved({dot}, cv::Point2f(0, side * 0.42F) + random.offset(0.05F)));
  }
  return dots;
}

Sketch division_sign(const Materials& materials, Random& random) {
  if (const Sketch* real = random.chance(0.3F) ? materials.drawing("÷", random) : nullptr)
    return with_plain_dots(*real, random);
  Sketch sign = two_dots(random);
  const float reach = random.between(0.4F, 0.8F);
  sign.push_back(draw_line({-reach, random.normal(0.04F)}, {reach, 0}, materials, random));
  return sign;
}

Sketch any_drawing_of(std::string_view character, std::string_view writer, const Materials& materials, Random& random) {
  if (materials.has_ink() && random.chance(0.13F)) {
    if (std::optional<Sketch> variant = made_up_variant(character, random)) return *std::move(variant);
  }
  if (std::optional<Sketch> borrowed = borrowed_character(character, materials, random)) return *std::move(borrowed);
  const Sketch* real = random.chance(0.97F) ? materials.drawing(character, random, writer) : nullptr;
  return real != nullptr ? *real : made_up_character(character, random);
}

Sketch varied_drawing_of(std::string_view character, std::string_view writer, const Materials& materials,
                         Random& random) {
  Sketch sketch = any_drawing_of(character, writer, materials, random);
  if (!materials.has_ink() || !random.chance(0.55F)) return sketch;
  if (character == "+" && random.chance(0.25F)) sketch = crossed_off_centre(std::move(sketch), random);
  return distorted(std::move(sketch), random);
}

Sketch written_character(std::string_view character, std::string_view writer, const Materials& materials,
                         Random& random, Penmanship hand) {
  if (hand.cramped && character == "1" && random.chance(0.55F)) {
    const float lean = random.normal(0.06F);
    return {draw_line({lean, -0.5F}, {0, 0.5F}, materials, random)};
  }
  if (hand.continental && random.chance(0.5F)) {
    if (std::optional<Sketch> digit = made_up_continental_digit(character, random)) return *std::move(digit);
  }
  const auto recorded = [&](std::string_view label) { return varied_drawing_of(label, writer, materials, random); };
  if (character == "≤" || character == "≥") {
    const Sketch sign = character == "≤" ? recorded("<") : scaled(recorded(">"), -1, 1);
    return scaled(underlined(sign, materials, random), character == "≤" ? 1 : -1, 1);
  }
  if ((character == ";" || character == "!") && hand.plain_dots) return with_plain_dots(recorded(character), random);
  if (character == ":") return two_dots(random);
  if (character == "÷") return division_sign(materials, random);
  if (character != "≠" && hand.clear && random.chance(0.7F)) return recorded(character);
  if (character != "≠") return with_quirks(recorded(character), character, random);
  // There are few recordings of it, and many of the sign that it is made from.
  return random.chance(0.25F) ? recorded("≠") : with_quirks(recorded("="), character, random);
}

}  // namespace

Sketch handwrite(std::string_view text, std::string_view writer, const Materials& materials, Random& random,
                 Penmanship hand) {
  Sketch line;
  float x = 0;
  const float spacing = random.between(hand.clear && !hand.cramped ? 0.05F : -0.03F, 0.32F);
  const float on_the_line = random.chance(0.75F) ? 1 : 0;
  for (const std::string_view character : characters_of(text)) {
    Sketch sketch = written_character(character, writer, materials, random, hand);
    sketch = fitted(std::move(sketch), room_for(character) * random.between(0.9F, 1.1F));
    if (hand.cramped) {
      const float narrowing = random.between(0.7F, 1.05F);
      sketch = scaled(std::move(sketch), narrowing, random.between(0.8F, 1.1F));
    }
    const float width = bounds_of(sketch).width;
    append(line, moved(std::move(sketch), {x + width / 2, on_the_line * drop_of(character) + random.normal(0.045F)}));
    x += width + spacing + random.between(0, 0.08F) + (width < 0.25F ? 0.1F : 0);
  }
  const float width = random.log_between(0.8F, 1.2F);
  return centred(transformed(std::move(line), {width, random.normal(0.08F), 0, 1}));
}

Font random_font(const Materials& materials, Random& random) {
  static constexpr std::array kFamilies{
      "DejaVu Sans", "DejaVu Sans", "DejaVu Sans",     "DejaVu Sans Mono", "DejaVu Serif", "Liberation Sans",
      "FreeSans",    "FreeSerif",   "Liberation Mono", "Liberation Serif", "Open Sans",    "Roboto",
      "Lato",        "Comic Neue",  "Cantarell",       "Carlito",          "Quicksand",    "Andika",
      "URW Gothic",  "URW Bookman", "Nimbus Sans",     "Fira Code"};
  return {materials.has_ink() ? random.pick(kFamilies) : kFamilies.front(), random.chance(0.6F)};
}

Sketch typeset(const std::string& text, const Font& font) {
  constexpr float kEm = 64;
  const std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> surface(
      cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1), cairo_surface_destroy);
  const std::unique_ptr<cairo_t, decltype(&cairo_destroy)> context(cairo_create(surface.get()), cairo_destroy);
  // Cairo's simple text has no fallback font, and of the list only DejaVu has all of the mathematical signs.
  const bool ascii = characters_of(text).size() == text.size();
  cairo_select_font_face(context.get(), ascii ? font.family.c_str() : "DejaVu Sans", CAIRO_FONT_SLANT_NORMAL,
                         font.bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
  cairo_set_font_size(context.get(), kEm);
  cairo_set_tolerance(context.get(), 0.4);
  cairo_text_path(context.get(), text.c_str());
  const std::unique_ptr<cairo_path_t, decltype(&cairo_path_destroy)> path(cairo_copy_path_flat(context.get()),
                                                                          cairo_path_destroy);
  const std::span data(path->data, static_cast<std::size_t>(path->num_data));
  Sketch sketch;
  for (std::size_t i = 0; i < data.size(); i += data[i].header.length) {
    if (data[i].header.type == CAIRO_PATH_CLOSE_PATH) continue;
    if (data[i].header.type == CAIRO_PATH_MOVE_TO) sketch.emplace_back();
    sketch.back().emplace_back(data[i + 1].point.x / kEm, data[i + 1].point.y / kEm);
  }
  std::erase_if(sketch, [](const Stroke& stroke) { return stroke.size() < 3; });
  const float middle = centre_of(bounds_of(sketch)).x;
  return moved(std::move(sketch), {-middle, 0.36F});
}

}  // namespace shapelang::datasets
