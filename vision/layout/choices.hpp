#pragma once

#include <string>
#include <vector>

#include "vision/layout/rows.hpp"

namespace shapelang::vision {

struct Choice {
  std::string token;  ///< Also `kUnknownToken` or `kNoToken`.
  double probability = 0;
};
/// What one mark may stand for, the likeliest first.
using Choices = std::vector<Choice>;

struct ChoiceOptions {
  double least_probability = 0.001;     ///< This much of the networks' numbers is mostly their smoothing.
  double meaningless_weight = 0.05;     ///< People seldom draw a figure that means nothing, such as a green octagon.
  double least_outline = 0.02;          ///< The probability that a mark which looks bare has an outline after all.
  double strongest_alphabet_odds = 10;  ///< The alphabets may mix, so a page can only lean a figure so far to its own.
  double alphabet_prior = 0.3;          ///< Figures of each alphabet that a page is taken to have besides its own.
  double color_prior = 0.2;             ///< The same for each colour in one ink.
  float same_ink_chroma = 0.07F;
  float surely_colored = 0.9F;
  float surely_hollow = 0.9F;
  float usual_stroke_quantile = 0.4F;
  float thick_ring_ratio = 2.4F;  ///< Of its stroke to the page's others.
  float thick_ring_spread = 0.167F;
  float short_height = 0.85F;   ///< Of the other figures'. Where the program has an error, a bracket so short may be
  double comma_chance = 0.02;   ///< a `;` whose dot was missed,
  double piece_chance = 0.015;  ///< or a piece of an outline.
  double lone_cancellation = 0.15;     ///< The weight of each cancelled figure in a row that is not cancelled whole.
  double scribble_among_plain = 0.4;   ///< The probability that it is a filled figure after all.
  double scribble_among_glyphs = 0.5;  ///< The chance that the one filled figure among inscribed ones is scribbled out,
  double lone_plain_odds = 0.11;       ///< on a page with these odds of a plain figure.
};

/// Turns looks into tokens, row by row. Each mark is judged beside the others: their alphabet, their inks, their
/// stroke width, and whether its row was taken back.
std::vector<Choices> choices_for(std::span<const Row> rows, const ChoiceOptions& options = {});

/// Plain figures with no purple or green anywhere could be any of three tokens each.
bool needs_color(std::span<const Mark* const> marks, const ChoiceOptions& options = {});

}  // namespace shapelang::vision
