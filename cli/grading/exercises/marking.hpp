#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "cli/core/catalogue/phrase.hpp"
#include "cli/grading/exercises/exercise.hpp"

namespace shapelang::cli::grading {

/// `Ran` is for a program that ended well where nothing was expected of it.
enum class Verdict : std::uint8_t { Correct, Ran, Wrong, Error, Blank, Review, Missing };
inline constexpr std::array kVerdicts{Verdict::Correct, Verdict::Ran,    Verdict::Wrong,  Verdict::Error,
                                      Verdict::Blank,   Verdict::Review, Verdict::Missing};

/// As the files for scripts spell it.
std::string_view name_of(Verdict verdict);
std::string label_of(Verdict verdict, Locale locale);

struct Mark {
  Verdict verdict = Verdict::Missing;
  std::string output;  ///< What `run` would show, with spaces between, in the first case or the first that fails.
  std::string reason;  ///< Why it is wrong, an error, or to be reviewed.
  std::optional<std::size_t> error_offset;  ///< Where in the program an error is.
  std::size_t cases_passed = 0;             ///< Of an answer that fails others, keeps the rules, and may earn a share.
};

/// Runs programs under limits that suit an answer on paper, and judges them by what they do.
struct Marker {
  std::uint64_t max_steps = 0;
  Locale locale;

  /// `whole_numbers` are those that were drawn in one outline each.
  Mark mark(std::string_view program, const Exercise& exercise, std::span<const std::string> whole_numbers = {}) const;
  /// What the exercise's solution prints, or else gives. Nothing is given if it does neither, or fails.
  Behavior behavior_of_solution(const Exercise& exercise, const TestCase& run) const;
};

/// None while there is no saying: to be reviewed, not scanned, or not marked at all.
std::optional<Points> points_for(const Mark& mark, const Exercise& exercise);

/// None unless it is from 0 to 1000, with at most two decimals.
std::optional<Points> points_of(double number);
std::optional<Points> parse_points(std::string_view text);

/// Such as `2` or `0.5`.
std::string text_of(Points points);
/// With spaces between, and cut short where there are very many.
std::string text_of(const Numbers& numbers);
/// Such as `A = 2, B = 3`.
std::string presets_of(const TestCase& run);

}  // namespace shapelang::cli::grading
