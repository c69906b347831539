#include "cli/desk/folder/class_list.hpp"

#include <algorithm>
#include <array>

#include "cli/core/printable.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "cli/grading/formats/table.hpp"
#include "cli/grading/formats/table_file.hpp"

namespace shapelang::cli::desk {
namespace {

using namespace grading;

/// A word with a digit in it, such as `007` or `A12`.
bool is_like_an_id(std::string_view cell) {
  return cell.find_first_of("0123456789") != std::string_view::npos &&
         cell.find_first_of(" @") == std::string_view::npos;
}

/// Leaves out the empty ones.
std::vector<std::string> cells_in(std::string_view line) {
  std::vector<std::string> cells;
  for (std::size_t start = 0, end = 0; start < line.size(); start = end + 1) {
    end = std::min(line.find_first_of("\t;|", start), line.size());
    std::string_view cell = trimmed(line.substr(start, end - start));
    if (cell.size() > 1 && cell.starts_with('"') && cell.ends_with('"')) cell = cell.substr(1, cell.size() - 2);
    if (!trimmed(cell).empty()) cells.push_back(on_one_line(cell));
  }
  return cells;
}

/// `007 Ona Vale`, `007,Ona Vale` and `3. Ona Vale` start with an ID.
Pupil pupil_in_text(const std::string& text) {
  const std::string id = text.substr(0, text.find_first_of(" ,)"));
  const std::size_t rest = text.find_first_not_of(" ,).-", id.size());
  if (!is_like_an_id(id) || rest == std::string::npos) return {"", text};
  return {id.substr(0, id.find_last_not_of('.') + 1), text.substr(rest)};
}

/// Of several cells, those that are neither IDs nor e-mail addresses make the name.
Pupil pupil_in(std::string_view line) {
  const std::vector<std::string> cells = cells_in(line);
  if (cells.size() == 1) return pupil_in_text(cells.front());
  Pupil pupil;
  for (const std::string& cell : cells) {
    if (is_like_an_id(cell)) {
      if (pupil.id.empty()) pupil.id = cell;
    } else if (cell.find('@') == std::string::npos) {
      pupil.name.append(pupil.name.empty() ? "" : " ").append(cell);
    }
  }
  return pupil;
}

std::string with_heading(std::string_view text) {
  Roster pupils;
  std::ranges::transform(lines_of(text), std::back_inserter(pupils), pupil_in);
  const bool has_ids = std::ranges::any_of(pupils, [](const Pupil& pupil) { return !pupil.id.empty(); });
  std::string csv = has_ids ? "id,name\n" : "name\n";
  for (const Pupil& pupil : pupils)
    csv += has_ids ? csv_row(std::array{pupil.id, pupil.name}) : csv_row({&pupil.name, 1});
  return csv;
}

}  // namespace

ClassList parse_pasted_list(std::string text) {
  text = without_fences(text);
  if (trimmed(text).empty()) return {};
  // A message has its names on one line.
  if (trimmed(text).find('\n') == std::string_view::npos && std::ranges::count(text, ',') > 1)
    std::ranges::replace(text, ',', '\n');
  try {
    if (ClassList list = parse_class_list(text); !list.header.empty()) return list;
  } catch (const Mistake& mistake) {
    if (mistake.notice.message != messages::kNoHeader) throw;
  }
  try {
    return parse_class_list(with_heading(text));
  } catch (Mistake& mistake) {
    // The teacher counts lines without the heading.
    if (mistake.line > 0) --mistake.line;
    if (mistake.notice.message == messages::kNameTwice || mistake.notice.message == messages::kIdTwice)
      mistake.notice.details.back() = std::to_string(std::stoul(mistake.notice.details.back()) - 1);
    throw;
  }
}

ClassList load_dropped_list(const std::filesystem::path& path, std::vector<Mistake>& warnings) {
  // In a workbook, a sheet with headings counts for more than one before it that has none.
  try {
    return load_class_list(path, warnings);
  } catch (const Mistake& mistake) {
    if (mistake.notice.message != messages::kNoHeader) throw;
  }
  warnings.clear();
  ClassList list;
  with_table_of(path, warnings, [&](const std::string& text) { list = parse_pasted_list(text); });
  return list;
}

std::string csv_of(const ClassList& list) {
  if (list.pupils.empty()) return {};
  if (list.header.empty()) {
    std::string csv = "name\n";
    for (const Pupil& pupil : list.pupils) csv += csv_row({&pupil.name, 1});
    return csv;
  }
  std::string csv = csv_row(list.header);
  for (const std::vector<std::string>& row : list.rows) csv += csv_row(row);
  return csv;
}

ClassList load_list(const std::filesystem::path& path) {
  std::error_code error;
  std::vector<Mistake> warnings;
  return std::filesystem::file_size(path, error) == 0 ? ClassList() : load_class_list(path, warnings);
}

}  // namespace shapelang::cli::desk
