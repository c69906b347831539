#pragma once

#include <string_view>
#include <vector>

#include "vision/layout/mark.hpp"

namespace shapelang::vision {

struct Choice {
  std::string_view token;  ///< Also `kUnknownToken` or `kNoToken`.
  double probability = 0;
};
/// What one mark may stand for, the likeliest first.
using Choices = std::vector<Choice>;

/// Turns looks into tokens. Each mark is judged beside the others: their alphabet, their inks, their stroke width.
std::vector<Choices> choices_for(std::span<const Mark* const> marks);

/// Plain figures with no purple or green anywhere could be any of three tokens each.
bool needs_color(std::span<const Mark* const> marks);

}  // namespace shapelang::vision
