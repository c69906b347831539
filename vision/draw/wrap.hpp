#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "vision/draw/transcript.hpp"

namespace shapelang::vision {

/// A token on its way into a row.
struct Word {
  /// Whether a row may end before it; a later value is a better place.
  enum class Break : std::uint8_t { Never, Harmless, Natural, Always };

  std::string token;
  Break before = Break::Never;
};

/// A number of any length, where `is_number` is one that fits in an outline.
bool is_numeral(std::string_view token);

/// A number has a figure for each digit.
std::size_t figure_count(std::string_view token);

/// Rows of at most `row_length` figures, where the words allow that.
std::vector<Transcript::Row> wrap(std::span<const Word> words, std::size_t row_length);

}  // namespace shapelang::vision
