#include "cli/grading/results/platforms.hpp"

#include <algorithm>
#include <cmath>

#include "cli/grading/formats/spelling.hpp"

namespace shapelang::cli::grading {
namespace {

using Cells = std::vector<std::string>;
using Headings = std::initializer_list<std::string_view>;

bool is_among(const std::string& heading, Headings headings) {
  return std::ranges::find(headings, folded(heading)) != headings.end();
}

std::optional<std::size_t> column_of(const ClassList& list, Headings headings) {
  const auto found = std::ranges::find_if(list.header, [&](const std::string& one) { return is_among(one, headings); });
  return found == list.header.end() ? std::nullopt : std::optional<std::size_t>(found - list.header.begin());
}

std::string total_of(const Student& student, double scale = 1) {
  const std::optional<Points> total = student.final_total();
  return total ? csv_number(std::round(100 * scale * as_number(*total)) / 100) : "";
}

std::string title_of(const Ledger& ledger) { return ledger.spec().title.empty() ? "Shapelang" : ledger.spec().title; }

/// Only the columns that say who a pupil is, and one more: the others' marks may have changed since the export.
std::vector<Cells> with_new_column(const ClassList& list, Headings kept, const std::string& heading,
                                   const Ledger& ledger) {
  std::vector<Cells> rows(list.rows.size() + 1);
  for (std::size_t column = 0; column < list.header.size(); ++column) {
    if (!is_among(list.header[column], kept)) continue;
    rows.front().push_back(list.header[column]);
    for (std::size_t row = 0; row < list.rows.size(); ++row) rows[row + 1].push_back(list.rows[row].at(column));
  }
  rows.front().push_back(heading);
  for (std::size_t row = 0; row < list.rows.size(); ++row) rows[row + 1].push_back(total_of(ledger.students()[row]));
  return rows;
}

std::vector<Cells> for_canvas(const ClassList& list, const Ledger& ledger) {
  // An assignment that Canvas has already is headed with its number, as in `Loops (12)`.
  const auto known = std::ranges::find_if(list.header, [&](const std::string& heading) {
    return heading.ends_with(')') && folded(heading.substr(0, heading.rfind('('))) == folded(title_of(ledger));
  });
  std::vector<Cells> rows = with_new_column(
      list,
      {"student", "lastname", "firstname", "id", "sisuserid", "sisloginid", "integrationid", "rootaccount", "section"},
      known == list.header.end() ? title_of(ledger) : *known, ledger);
  Cells possible(rows.front().size());
  possible.front() = "Points Possible";
  possible.back() = text_of(ledger.points_possible());
  rows.insert(rows.begin() + 1, possible);
  return rows;
}

std::string comments_of(const Student& student) {
  std::string text = student.comment;
  for (const Response& response : student.responses) {
    if (!response.comment.empty())
      text += (text.empty() ? "" : " ") + ('(' + std::to_string(response.exercise) + ") ") + response.comment;
  }
  return text;
}

/// Moodle shows a comment as HTML.
std::string as_html(std::string_view text) {
  std::string html;
  for (const char letter : text) {
    if (letter == '<' || letter == '&') {
      html += letter == '<' ? "&lt;" : "&amp;";
    } else {
      html += letter;
    }
  }
  return html;
}

/// An assignment's grading worksheet goes back whole, with marks on the assignment's own scale.
std::vector<Cells> for_moodle_assignment(const ClassList& list, std::size_t grade, std::size_t most,
                                         const Ledger& ledger) {
  const std::optional<std::size_t> feedback = column_of(list, {"feedbackcomments", "comentariosderetroalimentacion"});
  std::vector<Cells> rows{list.header};
  for (std::size_t index = 0; index < list.rows.size(); ++index) {
    Cells& row = rows.emplace_back(list.rows[index]);
    const Student& student = ledger.students()[index];
    std::string maximum = row.at(most);
    std::ranges::replace(maximum, ',', '.');
    const Points out_of = parse_points(maximum).value_or(ledger.points_possible());
    if (student.final_total())
      row.at(grade) = total_of(student, as_number(out_of) / as_number(ledger.points_possible()));
    if (feedback && !comments_of(student).empty()) row.at(*feedback) = as_html(comments_of(student));
  }
  return rows;
}

ImportFile file_of(std::string_view name, const std::vector<Cells>& rows) {
  ImportFile file{name, ""};
  for (const Cells& row : rows) file.csv += csv_row(row);
  return file;
}

}  // namespace

std::optional<ImportFile> import_file_for(const ClassList& list, const Ledger& ledger) {
  if (ledger.points_possible() == Points::None) return std::nullopt;
  if (column_of(list, {"id"}) && column_of(list, {"sisloginid", "sisuserid"}))
    return file_of(kCanvasFile, for_canvas(list, ledger));
  const std::optional<std::size_t> grade = column_of(list, {"grade", "calificacion"});
  const std::optional<std::size_t> most = column_of(list, {"maximumgrade", "calificacionmaxima"});
  if (grade && most && column_of(list, {"identifier", "identificador"}))
    return file_of(kMoodleFile, for_moodle_assignment(list, *grade, *most, ledger));
  const bool is_gradebook =
      column_of(list, {"idnumber", "numerodeid"}) && column_of(list, {"emailaddress", "direcciondecorreo"});
  if (!is_gradebook && !column_of(list, {"lastdownloadedfromthiscourse", "ultimadescargadeestecurso"}))
    return std::nullopt;
  return file_of(kMoodleFile,
                 with_new_column(list,
                                 {"firstname", "lastname", "surname", "idnumber", "username", "emailaddress", "nombre",
                                  "apellidos", "numerodeid", "nombredeusuario", "direcciondecorreo"},
                                 title_of(ledger), ledger));
}

}  // namespace shapelang::cli::grading
