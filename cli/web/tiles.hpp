#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lang/base/source.hpp"

namespace shapelang::cli::web {

/// One figure's worth of a text: a digit, or any other token, even one that no figure stands for.
struct Tile {
  std::string token;
  std::size_t row = 0;
  bool apart = false;  ///< It begins a number straight after another.
  lang::Span span;
};

/// Throws Rejection for more than `most`.
std::vector<Tile> tiles_of(std::string_view text, std::size_t most);

/// The tiles that a span touches, or else the last one before it. Empty where there is none.
std::span<const Tile> tiles_under(lang::Span span, std::span<const Tile> tiles);

}  // namespace shapelang::cli::web
