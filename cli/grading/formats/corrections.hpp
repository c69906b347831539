#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cli/grading/formats/table.hpp"

namespace shapelang::cli::grading {

inline constexpr int kCorrectionsVersion = 2;

/// What may stand in place of a program. No figures spell these.
inline constexpr std::string_view kRuledBlank = "blank";
inline constexpr std::string_view kRuledWrong = "wrong";
inline constexpr std::string_view kRuledCorrect = "correct";
/// In place of any value, it takes back an earlier correction. Leaving a row out never does.
inline constexpr std::string_view kWithdrawn = "undo";

/// In place of an exercise's number: the correction gives the whole sheet a name, or a comment.
inline constexpr int kSheetName = 0;

/// What is corrected. `Reading` is the program, a ruling, or the sheet's name. These numbers are in the state file.
enum class Field : std::uint8_t { Reading, Points, Comment };

/// One filled cell of a corrections file.
struct Correction {
  std::string scan;  ///< Tells the sheet, if it is not empty: a spreadsheet does not spoil it, as it does `007`.
  std::string student;
  int exercise = kSheetName;
  std::string value;  ///< A program in its standard spelling, a ruling, a name, points or a comment. Empty while it is
                      ///< yet to be made.
  std::string reading;  ///< Only shown, to help whoever fills the row in.
  std::size_t line = 0;
  Field field = Field::Reading;
  int version = kCorrectionsVersion;

  bool is_name() const { return exercise == kSheetName && field == Field::Reading; }
};

/// Leaves out the rows that are not filled in. Throws Mistake.
std::vector<Correction> parse_corrections(std::string_view text);

std::string corrections_file(std::span<const Correction> corrections, Decimal decimal = Decimal::Point);

}  // namespace shapelang::cli::grading
