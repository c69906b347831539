#include "cli/grading/formats/corrections.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <tuple>

#include "cli/core/printable.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/exercises/tokens.hpp"
#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "cli/grading/formats/table.hpp"
#include "lang/vm/value.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr std::size_t kWidestShown = 40;
constexpr int kLastPossibleExercise = 9999;

constexpr std::array kColumns{Column{"version"},
                              Column{"scan escaneo"},
                              Column{"student alumno estudiante id", true},
                              Column{"exercise ejercicio", true},
                              Column{"program programa", true},
                              Column{"name nombre"}};

struct Synonym {
  std::string_view word;
  std::string_view meaning;
};
constexpr auto kRulings = std::to_array<Synonym>({{kRuledBlank, kRuledBlank},
                                                  {"blanco", kRuledBlank},
                                                  {"enblanco", kRuledBlank},
                                                  {kRuledWrong, kRuledWrong},
                                                  {"mal", kRuledWrong},
                                                  {kRuledCorrect, kRuledCorrect},
                                                  {"bien", kRuledCorrect},
                                                  {kWithdrawn, kWithdrawn},
                                                  {"deshacer", kWithdrawn}});

std::string_view ruling_in(std::string_view cell) {
  const std::string word = folded(cell);
  const auto* found = std::ranges::find(kRulings, word, &Synonym::word);
  return found == kRulings.end() ? "" : found->meaning;
}

/// A slip of the teacher's fingers must not come out as the pupil's error.
std::string program_in(const std::string& cell, std::size_t line) {
  // A ruling is known by its letters alone, and `M = A + L` has those of `mal`.
  const std::string_view ruling = ruling_in(cell);
  if (!ruling.empty() && !std::ranges::all_of(tokens_of(cell), can_be_drawn)) return std::string(ruling);
  std::string program;
  for (const Tokens& row : rows_of(cell)) {
    if (!program.empty()) program += '\n';
    for (const std::string& token : row) {
      if (!can_be_drawn(token)) throw Mistake(line, messages::kBadCorrection, {head_of(token, kWidestShown)});
      program.append(&token == row.data() ? "" : " ").append(token);
    }
  }
  // Such as #NAME?, which is what a spreadsheet makes of a program that starts with a minus.
  if (program.empty()) throw Mistake(line, messages::kBadCorrection, {head_of(cell, kWidestShown)});
  return program;
}

/// A program that reads tables as numbers saves a column with gaps as 1.0, 2.0.
std::optional<lang::Value> whole_number_in(std::string_view cell) {
  const std::size_t point = cell.find_first_of(".,");
  if (point != std::string_view::npos && cell.find_first_not_of('0', point + 1) != std::string_view::npos) return {};
  return lang::parse_value(cell.substr(0, point));
}

Correction correction_in(const TableRow& row) {
  const auto& [version, scan, student, exercise, program, name] =
      std::tie(row.cells[0], row.cells[1], row.cells[2], row.cells[3], row.cells[4], row.cells[5]);
  if (const std::optional<lang::Value> stated = whole_number_in(version);
      stated && stated->integer() != kCorrectionsVersion) {
    throw Mistake(row.line, messages::kLaterFormat, {lang::to_string(*stated), std::to_string(kCorrectionsVersion)});
  }
  Correction correction{.scan = folded(scan), .student = on_one_line(student), .line = row.line};
  if (program.empty() && name.empty()) return correction;
  const std::int64_t number = whole_number_in(exercise).value_or(lang::Value()).integer();
  const bool is_program = !program.empty() && number >= 1 && number <= kLastPossibleExercise;
  const bool is_name = program.empty() && exercise.empty();
  if ((scan.empty() && student.empty()) || !(is_program || is_name)) {
    throw Mistake(row.line, messages::kIncompleteCorrection);
  }
  if (is_program) {
    correction.exercise = static_cast<int>(number);
    correction.value = program_in(program, row.line);
  } else {
    correction.value = ruling_in(name) == kWithdrawn ? std::string(kWithdrawn) : on_one_line(name);
  }
  return correction;
}

}  // namespace

std::vector<Correction> parse_corrections(std::string_view text) {
  std::vector<Correction> corrections;
  std::map<std::tuple<std::string, std::string, int>, std::size_t> indexes;
  for (const TableRow& row : parse_table(text, kColumns, "student,exercise,program,name")) {
    Correction correction = correction_in(row);
    if (correction.value.empty()) continue;
    const auto [earlier, is_new] =
        indexes.try_emplace({correction.scan, correction.student, correction.exercise}, corrections.size());
    if (is_new) {
      corrections.push_back(std::move(correction));
    } else if (const Correction& other = corrections[earlier->second]; other.value != correction.value) {
      throw Mistake(row.line, messages::kCorrectedTwice, {std::to_string(other.line)});
    }
  }
  return corrections;
}

std::string corrections_file(std::span<const Correction> corrections) {
  // Without the mark, Excel takes UTF-8 for a local code page.
  std::string file = "\uFEFFversion,scan,student,exercise,reading,program,name\n";
  for (const Correction& correction : corrections) {
    const bool is_name = correction.exercise == kSheetName;
    file += csv_row(std::vector<std::string>{std::to_string(kCorrectionsVersion), correction.scan, correction.student,
                                             is_name ? "" : std::to_string(correction.exercise), correction.reading,
                                             is_name ? "" : correction.value, is_name ? correction.value : ""});
  }
  return file;
}

}  // namespace shapelang::cli::grading
