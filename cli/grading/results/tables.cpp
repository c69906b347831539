#include "cli/grading/results/tables.hpp"

#include <map>

#include "cli/core/catalogue/files.hpp"
#include "cli/grading/catalogue/words.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "cli/grading/formats/table.hpp"
#include "cli/grading/results/averages.hpp"
#include "vision/modules/module.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr std::size_t kMostBytesInACell = 32'000;  // Excel holds 32,767 characters.

Cell cell_of(const std::optional<Points>& points) { return points ? Cell(as_number(*points)) : Cell(); }

Cell cell_of(const std::optional<double>& number) { return number ? Cell(*number) : Cell(); }

std::string status_of(const Student& student) {
  if (student.is_probably_absent()) return "absent";
  return student.count(Verdict::Review) + student.count(Verdict::Missing) > 0 ? "incomplete" : "complete";
}

template <std::integral Number>
Cell cell_of(Number number) {
  return static_cast<double>(number);
}

}  // namespace

Table answers_table(const Ledger& ledger) {
  Table table{words::kAnswersSheet.in(ledger.locale()), {}};
  table.rows.push_back({"student", "name", "exercise", "verdict", "points", "program", "output", "file", "page"});
  for (const Student& student : ledger.students()) {
    for (const Response& response : student.responses) {
      const ScanPage* page = response.scans.empty() ? nullptr : response.scans.front().page;
      table.rows.push_back({student.pupil.id, student.pupil.name, cell_of(response.exercise),
                            std::string(name_of(response.mark.verdict)), cell_of(response.points), response.program,
                            response.mark.output, page != nullptr ? page->file.name : "",
                            page != nullptr ? cell_of(page->number) : Cell()});
    }
  }
  return table;
}

Table gradebook_table(const Ledger& ledger) {
  Table table{words::kGradebook.in(ledger.locale()), {}};
  std::vector<Cell>& header = table.rows.emplace_back(std::vector<Cell>{"student", "name"});
  for (std::size_t number = 1; number <= ledger.spec().exercises.size(); ++number)
    header.emplace_back(std::to_string(number));
  header.insert(header.end(), {"total", "out_of", "review", "missing", "percent", "status"});
  for (const Student& student : ledger.students()) {
    std::vector<Cell>& row = table.rows.emplace_back(std::vector<Cell>{student.pupil.id, student.pupil.name});
    for (const Response& response : student.responses) {
      // A word, so that an answer with no mark yet is not taken for one that earned nothing.
      row.push_back(response.points ? cell_of(response.points) : std::string(name_of(response.mark.verdict)));
    }
    row.insert(row.end(), {cell_of(student.total()), cell_of(std::optional(ledger.points_possible())),
                           cell_of(student.count(Verdict::Review)), cell_of(student.count(Verdict::Missing))});
    const std::optional<Points> total = student.final_total();
    row.push_back(total ? cell_of(percent_of(as_number(*total), ledger.points_possible())) : Cell());
    row.emplace_back(status_of(student));
  }
  return table;
}

Table averages_table(const Ledger& ledger) {
  Table table{words::kAverages.in(ledger.locale()), {{"exercise", "pupils", "average", "out_of", "percent"}}};
  for (const Average& average : averages_of(ledger)) {
    const std::size_t number = table.rows.size();
    table.rows.push_back({number > ledger.spec().exercises.size() ? Cell("total") : cell_of(number),
                          cell_of(average.pupils), average.pupils > 0 ? Cell(average.points) : Cell(),
                          as_number(average.out_of), cell_of(average.percent)});
  }
  return table;
}

Table pages_table(const Ledger& ledger) {
  Table table;
  table.rows.push_back({"file", "page", "status", "student", "sheet_page", "scans", "scan"});
  struct Use {
    const Student* student = nullptr;
    std::size_t scans = 0;
  };
  std::map<const ScanPage*, Use> uses;
  for (const Student& student : ledger.students()) {
    for (const Response& response : student.responses) {
      for (const ScannedBox& scan : response.scans) uses[scan.page] = {&student, response.scans.size()};
    }
  }
  std::map<const ScanPage*, const Student*> backs;
  for (const auto& [page, use] : uses) backs[ledger.sheets().back_of(*page)] = use.student;
  for (const ScanPage& page : ledger.pages()) {
    std::vector<Cell>& row = table.rows.emplace_back(std::vector<Cell>{page.file.name, cell_of(page.number)});
    if (const auto use = uses.find(&page); use != uses.end()) {
      row.insert(row.end(), {"marked", use->second.student->pupil.id, cell_of(page.record.stamp.page),
                             cell_of(use->second.scans), page.key().id()});
    } else {
      const char* skipped = page.record.is_placed_by_hand() ? "set-aside" : "blank-back";
      row.emplace_back(page.record.status == PageStatus::BlankBack ? skipped : page.record.rejection.reason);
      if (backs.contains(&page)) row.emplace_back(backs.at(&page)->pupil.id);
    }
    row.resize(table.rows.front().size());
  }
  return table;
}

Table rejects_table(const Ledger& ledger) {
  Table table;
  table.rows.push_back({"file", "page", "reason", "message"});
  for (const ScanPage& page : ledger.pages()) {
    if (page.record.status != PageStatus::Rejected) continue;
    const Rejection& rejection = page.record.rejection;
    table.rows.push_back({page.file.name, cell_of(page.number), rejection.reason, rejection.text(ledger.locale())});
  }
  return table;
}

std::string csv_of(const Table& table, Decimal decimal) {
  std::string text;
  for (const std::vector<Cell>& row : table.rows) {
    std::vector<std::string> cells;
    cells.reserve(row.size());
    for (const Cell& cell : row) {
      const auto* number = std::get_if<double>(&cell);
      cells.push_back(number != nullptr ? csv_number(*number, decimal) : std::get<std::string>(cell));
    }
    text += csv_row(cells, decimal);
  }
  return text;
}

void write_workbook(OutputFile& file, const Ledger& ledger) {
  std::vector<Table> sheets;
  sheets.push_back(gradebook_table(ledger));
  sheets.push_back(answers_table(ledger));
  sheets.push_back(averages_table(ledger));
  for (Table& sheet : sheets) {
    for (std::vector<Cell>& row : sheet.rows) {
      for (Cell& cell : row) {
        if (auto* text = std::get_if<std::string>(&cell)) *text = composed(text->substr(0, kMostBytesInACell));
      }
    }
  }
  const auto write =
      reinterpret_cast<decltype(&shapelang_write_workbook)>(vision::module_symbol("xlsx", "shapelang_write_workbook"));
  if (const char* failure = write(file.draft().c_str(), sheets)) {
    throw UserError(messages::kCannotWrite, {"gradebook.xlsx", failure});
  }
}

}  // namespace shapelang::cli::grading
