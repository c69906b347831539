#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "vision/alphabet.hpp"
#include "vision/draw/error.hpp"

namespace shapelang::vision {

/// A program in the tokens that one alphabet has figures for.
struct Transcript {
  /// A variable with no figure of its own borrows an unused one.
  struct Rename {
    std::string from;
    std::string to;
  };
  using Row = std::vector<std::string>;  ///< A number is one token.

  Alphabet alphabet = Alphabet::Inscribed;
  std::vector<Row> rows;
  std::vector<Rename> renames;

  /// What reading the figures gives: single spaces between tokens, a line break between rows.
  std::string text() const;
};

struct TranscribeOptions {
  Alphabet alphabet = Alphabet::Inscribed;
  std::size_t row_length = 14;  ///< In figures. A longer row wraps, but only where a line break changes nothing.
  std::size_t max_figures = 2000;
};

/// Spells a text program in figures, with the same meaning. One that does not compile, such as a program in RPN or a
/// mistake for a class to find, is spelled as it stands. Throws DrawError.
Transcript transcribe(std::string_view program, const TranscribeOptions& options = {});

/// One number in each row; a negative one begins with the figure for `-`. Throws DrawError.
Transcript transcribe_numbers(std::span<const std::int64_t> numbers, const TranscribeOptions& options = {});

}  // namespace shapelang::vision
