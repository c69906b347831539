#include "cli/grading/formats/corrections.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <tuple>

#include "cli/core/printable.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/exercises/marking.hpp"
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
                              Column{"program programa"},
                              Column{"name nombre"},
                              Column{"points puntos"},
                              Column{"comment comments comentario comentarios"}};
constexpr std::ptrdiff_t kFirstValueColumn = 4;
constexpr const char* kExampleHeader = "student,exercise,program,name,points,comment";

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

/// Spelled with a decimal point.
std::string points_in(std::string cell, std::size_t line) {
  const std::string typed = head_of(cell, kWidestShown);
  std::ranges::replace(cell, ',', '.');
  const std::optional<Points> points = parse_points(cell);
  if (!points) throw Mistake(line, messages::kBadPoints, {typed});
  return text_of(*points);
}

int version_in(const TableRow& row) {
  const std::optional<lang::Value> stated = whole_number_in(row.cells[0]);
  if (stated && (stated->integer() < 1 || stated->integer() > kCorrectionsVersion))
    throw Mistake(row.line, messages::kLaterFormat, {lang::to_string(*stated), std::to_string(kCorrectionsVersion)});
  return stated ? static_cast<int>(stated->integer()) : kCorrectionsVersion;
}

std::vector<Correction> corrections_in(const TableRow& row) {
  const auto& [scan, student, exercise, program, name, points, comment] =
      std::tie(row.cells[1], row.cells[2], row.cells[3], row.cells[4], row.cells[5], row.cells[6], row.cells[7]);
  Correction common{
      .scan = folded(scan), .student = on_one_line(student), .line = row.line, .version = version_in(row)};
  const bool is_of_an_answer = !program.empty() || !points.empty() || (!comment.empty() && !exercise.empty());
  if (!is_of_an_answer && name.empty() && comment.empty()) return {};
  const std::int64_t number = whole_number_in(exercise).value_or(lang::Value()).integer();
  const bool is_placed = is_of_an_answer ? number >= 1 && number <= kLastPossibleExercise : exercise.empty();
  if ((scan.empty() && student.empty()) || !is_placed) throw Mistake(row.line, messages::kIncompleteCorrection);
  if (is_of_an_answer) common.exercise = static_cast<int>(number);

  std::vector<Correction> all;
  const auto add = [&](Field field, const std::string& cell, const auto& value_in) {
    if (cell.empty()) return;
    Correction& correction = all.emplace_back(common);
    correction.field = field;
    correction.value = ruling_in(cell) == kWithdrawn ? std::string(kWithdrawn) : value_in(cell);
  };
  if (!program.empty()) all.emplace_back(common).value = program_in(program, row.line);
  if (!is_of_an_answer) add(Field::Reading, name, on_one_line);
  add(Field::Points, points, [&](const std::string& cell) { return points_in(cell, row.line); });
  add(Field::Comment, comment, on_one_line);
  return all;
}

}  // namespace

std::vector<Correction> parse_corrections(std::string_view text) {
  const CsvTable table = parse_whole_table(text, kColumns, kExampleHeader);
  if (std::ranges::count(table.has.begin() + kFirstValueColumn, table.has.end(), true) == 0)
    throw Mistake(0, messages::kNoHeader, {kExampleHeader});
  std::vector<Correction> corrections;
  std::map<std::tuple<std::string, std::string, int, Field>, std::size_t> indexes;
  for (const TableRow& row : table.rows) {
    for (Correction& correction : corrections_in(row)) {
      const auto [earlier, is_new] = indexes.try_emplace(
          {correction.scan, correction.student, correction.exercise, correction.field}, corrections.size());
      if (is_new) {
        corrections.push_back(std::move(correction));
      } else if (const Correction& other = corrections[earlier->second]; other.value != correction.value) {
        throw Mistake(row.line, messages::kCorrectedTwice, {std::to_string(other.line)});
      }
    }
  }
  return corrections;
}

std::string corrections_file(std::span<const Correction> corrections, Decimal decimal) {
  enum Place : std::uint8_t { AtReading = 4, AtProgram, AtName, AtPoints, AtComment };
  std::vector<std::vector<std::string>> rows{
      {"version", "scan", "student", "exercise", "reading", "program", "name", "points", "comment"}};
  std::map<std::tuple<std::string, std::string, int>, std::size_t> indexes;
  for (const Correction& correction : corrections) {
    const auto [index, is_new] =
        indexes.try_emplace({correction.scan, correction.student, correction.exercise}, rows.size());
    if (is_new) {
      rows.push_back({std::to_string(kCorrectionsVersion), correction.scan, correction.student,
                      correction.exercise == kSheetName ? "" : std::to_string(correction.exercise)});
      rows.back().resize(rows.front().size());
    }
    std::vector<std::string>& row = rows[index->second];
    if (!correction.reading.empty()) row[AtReading] = correction.reading;
    const std::array places{correction.is_name() ? AtName : AtProgram, AtPoints, AtComment};
    if (!correction.value.empty()) row[places.at(static_cast<std::size_t>(correction.field))] = correction.value;
    if (decimal == Decimal::Comma) std::ranges::replace(row[AtPoints], '.', ',');
  }
  // Without the mark, Excel takes UTF-8 for a local code page.
  std::string file = "\uFEFF";
  for (const std::vector<std::string>& row : rows) file += csv_row(row, decimal);
  return file;
}

}  // namespace shapelang::cli::grading
