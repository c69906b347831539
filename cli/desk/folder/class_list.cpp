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

constexpr std::string_view kDigits = "0123456789";

/// `007 Ona Vale` and `3. Ona Vale` start with an ID. Otherwise all the cells make the name.
Pupil pupil_in(std::string_view line) {
  constexpr std::string_view kAfterAnId = " \t,;|)";
  line = trimmed(line);
  std::string_view id = line.substr(0, line.find_first_of(kAfterAnId));
  const std::size_t rest = line.find_first_not_of(" \t,;|).-", id.size());
  if (id.find_first_of(kDigits) == std::string_view::npos || rest == std::string_view::npos)
    return {"", on_one_line(line)};
  if (id.ends_with('.')) id.remove_suffix(1);
  return {std::string(id), on_one_line(line.substr(rest))};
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
