#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/grading/exercises/tokens.hpp"

namespace shapelang::cli::grading {

using Numbers = std::vector<std::int64_t>;

/// In hundredths, so that totals add up exactly.
// NOLINTNEXTLINE(performance-enum-size): it holds any number, and not only these two
enum class Points : std::int64_t { None = 0, One = 100 };

constexpr Points& operator+=(Points& total, Points more) {
  return total = Points{static_cast<std::int64_t>(total) + static_cast<std::int64_t>(more)};
}
constexpr Points share_of(Points points, std::size_t parts, std::size_t whole) {
  return Points{static_cast<std::int64_t>((2 * static_cast<std::size_t>(points) * parts + whole) / (2 * whole))};
}
constexpr double as_number(Points points) { return static_cast<double>(points) / static_cast<double>(Points::One); }

/// What a right program does. All that is given must hold.
struct Behavior {
  std::optional<Numbers> output;
  std::optional<std::int64_t> result;
  std::optional<Numbers> shown;  ///< What `run` shows: the output, or with no output the result.

  bool is_given() const { return output || result || shown; }
};

/// One run of an answer.
struct TestCase {
  std::map<std::string, std::int64_t> presets;  ///< Variables that are set before it starts.
  Behavior expected;
};

struct Exercise {
  std::string prompt;
  std::vector<TestCase> cases{TestCase()};  ///< At least one.
  std::string solution;
  Tokens required;
  Tokens forbidden;
  std::optional<std::size_t> max_figures;
  Points points = Points::One;
  bool partial = false;  ///< Each case that an answer passes earns its share of the points.
  int rows = 2;
  bool truncate = false;  ///< As in `lang::RunOptions`.
  std::size_t line = 0;   ///< Where the spec starts it.

  /// False where free pages are only run.
  bool is_marked() const { return cases.front().expected.is_given(); }
};

}  // namespace shapelang::cli::grading
