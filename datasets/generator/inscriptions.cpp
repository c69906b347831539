#include "datasets/generator/inscriptions.hpp"

#include <algorithm>
#include <cctype>

#include "datasets/generator/cancelling.hpp"
#include "datasets/generator/skeletons.hpp"
#include "vision/reading.hpp"

namespace shapelang::datasets {
namespace {

std::string in_small_letters(std::string text, Random& random) {
  if (text == "L") return text;  // Alone, a small L is a 1.
  const bool keeps_initial = text.size() > 1 && random.chance(0.25F);
  std::transform(text.begin() + (keeps_initial ? 1 : 0), text.end(), text.begin() + (keeps_initial ? 1 : 0),
                 [](unsigned char letter) { return std::tolower(letter); });
  return text;
}

std::string spelling_of(std::string_view token, const Style& style, Random& random) {
  if (token == "*") return random.one_of({"*", "×"});
  if (token == "**") return random.one_of({"^", "^", "**"});
  if (token == "//") return random.one_of({"//", "∥"});
  if (token == "!=") return random.one_of({"!=", "≠"});
  if (token == "<=") return random.one_of({"≤", "≤", "<="});
  if (token == ">=") return random.one_of({"≥", "≥", ">="});
  if (token == "/" && style.has(Habit::SchoolSigns)) return random.one_of({"÷", "÷", ":"});
  return style.has(Habit::SmallLetters) ? in_small_letters(std::string(token), random) : std::string(token);
}

/// Near misses teach the difference between a keyword and a word that is like one.
std::string other_word(Random& random) {
  constexpr std::string_view kLetters = "AABCDEEFGHIJKLMNNOPRRSSTTUVWXYZ";
  while (true) {
    std::string word = random.one_of({"IF", "ELIF", "ELSE", "FOR", "WHILE", "DO", "END", "PRINT", "DEF"});
    const float change = random.chance(0.3F) ? 0.4F : 1;
    for (char& letter : word) letter = random.chance(change) ? random.pick(kLetters) : letter;
    // Nobody could tell "IO" from 10.
    if (!vision::is_token(word) && word.find_first_not_of("BDGILOQSTZ") != std::string::npos) return word;
  }
}

Sketch face(Random& random) {
  const float eye = random.between(0.02F, 0.1F);
  const float apart = random.between(0.2F, 0.35F);
  Sketch sketch = moved({arc({eye, eye}, 0, 2 * kPi)}, {-apart, -0.3F});
  append(sketch, moved(sketch, {2 * apart, 0}));
  const float smile = random.one_of({1.0F, 1.0F, -1.0F}) * random.between(0.15F, 0.4F);
  append(sketch, moved({arc({0.45F, smile}, 0.2F, kPi - 0.2F)}, {0, smile > 0 ? 0.05F : 0.45F}));
  return sketch;
}

Sketch foreign_sign(const Style& style, const Materials& materials, Random& random) {
  const float kind = style.legible ? 0 : random.between(0, 1);
  if (kind < 0.5F) return made_up_foreign_sign(random);
  if (kind < 0.55F) return face(random);
  if (kind < 0.67F) return draw_doodle(materials, random);
  // No collection has a Σ, and an M on its side is one.
  if (const Sketch* letter = kind < 0.73F ? materials.drawing("M", random) : nullptr)
    return transformed(*letter, {0, 1, -1, 0});
  const Sketch* traced = materials.drawing("foreign", random);
  return traced != nullptr ? *traced : made_up_foreign_sign(random);
}

/// Were real pen only ever a word or a sign, the network would tell a digit by its made-up pen.
const Cutout* real_number(std::string_view token, const Materials& materials, Random& random) {
  const Cutout* number = vision::is_number(token) ? materials.cutout(token, random) : nullptr;
  return number != nullptr && random.chance(token.size() > 1 ? 0.5F : 0.12F) ? number : nullptr;
}

/// A first try that is crossed out inside the outline, with the second beside it or over it.
Sketch corrected_glyph(const Style& style, const Materials& materials, Random& random) {
  const std::string_view signs = random.chance(0.75F) ? "23456789" : "+<>=%ABNY";
  const auto written = [&](std::string_view from) {
    return fitted(handwrite(std::string(1, random.pick(from)), style.writer, materials, random), {0.8F, 1});
  };
  if (!style.legible && random.chance(0.12F)) {
    Sketch both = written("247");  // Of the round digits, two on top of each other are often just a third.
    append(both, moved(written("3568"), random.offset(0.06F)));
    return both;
  }
  Sketch sketch = written(signs);
  append(sketch, cross_out(bounds_of(sketch), materials, random));
  if (random.chance(0.1F)) return sketch;
  const float size = random.between(0.75F, 1.1F);
  const Sketch second = scaled(written(signs.front() == '2' ? "0123456789" : signs), size, size);
  const float step = (bounds_of(sketch).width + bounds_of(second).width) / 2 + random.between(0, 0.3F);
  append(sketch, moved(second, {random.chance(0.8F) ? step : -step, random.normal(0.15F)}));
  return centred(std::move(sketch));
}

Inscription photographed(const Cutout& cutout) { return {cutout.text, cutout.corners(), &cutout}; }

}  // namespace

bool Inscription::is_long() const {
  return std::ranges::count_if(text, [](unsigned char each) { return std::isalnum(each) != 0; }) >
         (vision::is_number(text) ? 2 : 1);
}

Inscription inscription_for(std::string_view token, const Style& style, const Materials& materials, Random& random) {
  const bool printed = style.tool == Tool::Printer;
  std::string text = spelling_of(token, style, random);
  if (token == vision::kUnknownToken) {
    if (!printed && style.corrections > 0 && random.chance(style.corrections))
      return {text, corrected_glyph(style, materials, random)};
    const float signs_share = printed ? 0.5F : 0.72F;
    if (random.chance(style.clear ? 0.88F : signs_share)) {
      if (!printed) return {text, fitted(foreign_sign(style, materials, random), {1.3F, 1})};
      return {text, typeset(random.one_of({"π", "Σ", "√", "∞", "→", "±", "#", "&", "@", "?", "♡", "Ω"}), style.font)};
    }
    if (const Cutout* word = !printed && random.chance(0.7F) ? materials.cutout("word", random) : nullptr)
      return photographed(*word);
    text = spelling_of(other_word(random), style, random);
  }
  if (printed) return {text, typeset(text, style.font)};
  if (std::isupper(static_cast<unsigned char>(token.front())) != 0 && token.size() > 1) {
    if (const Cutout* word = random.chance(0.1F) ? materials.cutout(token, random) : nullptr)
      return photographed(*word);
    if (const Sketch* word = random.chance(0.02F) ? materials.drawing(token, random) : nullptr)
      return {std::string(token), fitted(*word, {9, 1})};
  }
  if (const Cutout* number = real_number(token, materials, random)) return photographed(*number);
  const Penmanship hand{style.clear || style.legible, style.has(Habit::ContinentalDigits), style.has(Habit::Cramped),
                        style.legible || random.chance(0.4F)};
  return {text, handwrite(text, style.writer, materials, random, hand)};
}

}  // namespace shapelang::datasets
