#include "cli/grading/formats/roster.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "cli/core/printable.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/digest.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "cli/grading/formats/table_file.hpp"
#include "lang/base/unicode.hpp"
#include "vision/sheet/stamp.hpp"

namespace shapelang::cli::grading {
namespace {

using vision::sheet::kMaxPupilBytes;

constexpr std::size_t kWidestShown = 60;

enum Field : std::uint8_t { Id, Name, Surname, SecondSurname, Email };

// A place in the list comes last, since many rosters have it beside the real ID.
constexpr std::array kColumns{
    Column{"id studentid pupilid idalumno iddelalumno iddealumno idestudiante iddelestudiante iddeestudiante idnumber "
           "numerodeid identificador identifier identificacion studentnumber studentno matricula codigo code nia "
           "expediente carnet carne cedula dni clave numerodelista nodelista numero number num nro no n #"},
    Column{"name fullname studentname pupilname nombrecompleto nombreyapellidos nombreyapellido nombresyapellidos "
           "apellidosynombre apellidoynombre apellidosynombres apellidosnombre nombredelalumno nombredelestudiante "
           "nombre nombres firstname givenname forename student pupil alumno alumna alumnoa estudiante names students "
           "pupils alumnos estudiantes"},
    Column{"lastname surname familyname apellidos apellido primerapellido apellido1 apellidopaterno"},
    Column{"segundoapellido apellido2 apellidomaterno"},
    Column{"email emailaddress mail correo correoelectronico direcciondecorreo direcciondecorreoelectronico "
           "direccionemail"}};

/// Such as 1.23457E+11, which is all that Excel keeps of a long number.
bool is_rounded(std::string_view id) {
  const std::size_t exponent = id.find("E+");
  return exponent != std::string_view::npos && exponent > 0 &&
         id.find_first_not_of("0123456789.,E+") == std::string_view::npos;
}

std::string name_in(const TableRow& row) {
  std::string name = row.cells[Name];
  for (const std::string& surname : {row.cells[Surname], row.cells[SecondSurname]}) {
    const bool is_in_full_name = name.ends_with(' ' + surname) || name.starts_with(surname + ',');
    if (!is_in_full_name) name += ' ' + surname;
  }
  return on_one_line(name);
}

/// Canvas and Google Classroom put rows about the assignments among the pupils, and Canvas adds a pupil for trials.
bool is_no_pupil(const TableRow& row, bool has_ids) {
  constexpr auto kLabels = std::to_array<std::string_view>(
      {"pointspossible", "puntosposibles", "points", "puntos", "date", "fecha", "classaverage", "mediadelaclase"});
  if (row.cells[Name] == "Student, Test") return true;
  return has_ids && row.cells[Id].empty() && row.cells[Email].empty() &&
         std::ranges::find(kLabels, folded(name_in(row))) != kLabels.end();
}

std::string cut_to_fit(std::string_view id) {
  std::size_t end = 0;
  while (end < id.size() && end + lang::character_at(id, end).length <= kMaxPupilBytes)
    end += lang::character_at(id, end).length;
  return std::string(trimmed(id.substr(0, end)));
}

/// With no header, a list is known only if it can hardly be anything but names.
std::vector<TableRow> bare_names_in(std::string_view text) {
  std::vector<TableRow> rows;
  if (text.find_first_of("0123456789@;|\t") != std::string_view::npos) return rows;
  std::size_t number = 0;
  for (std::string_view line : lines_of(text)) {
    ++number;
    line = trimmed(line);
    if (line.size() > 1 && line.starts_with('"') && line.ends_with('"')) line = line.substr(1, line.size() - 2);
    if (std::ranges::count(line, ',') > 1) return {};
    if (!folded(line).empty()) rows.push_back({number, {"", std::string(line), "", "", ""}});
  }
  return rows;
}

/// A list of IDs alone is fine, but not one whose names would be passed over.
void require_names(const CsvTable& table) {
  if (table.has[Name] || table.has[Surname] || table.has[Email]) return;
  std::string others;
  for (std::size_t place = 0; place < table.header.size(); ++place) {
    const auto has_other_text = [&](const TableRow& row) {
      return !row.all[place].empty() && row.all[place] != row.cells[Id];
    };
    if (std::ranges::any_of(table.rows, has_other_text)) others += (others.empty() ? "" : ", ") + table.header[place];
  }
  const auto is_wider = [](const TableRow& row) { return std::ranges::count(row.all, "") + 1 < std::ssize(row.all); };
  if (std::ranges::any_of(table.rows, is_wider))
    throw Mistake(table.header_line, messages::kNoNameColumn, {head_of(others, kWidestShown)});
}

CsvTable table_in(std::string_view text) {
  try {
    CsvTable table = parse_whole_table(text, kColumns, "id,name");
    require_names(table);
    std::erase_if(table.rows, [&](const TableRow& row) { return is_no_pupil(row, table.has[Id] || table.has[Email]); });
    return table;
  } catch (const Mistake& mistake) {
    CsvTable bare{.rows = bare_names_in(text)};
    if (mistake.notice.message != messages::kNoHeader || bare.rows.size() < 2) throw;
    return bare;
  }
}

void check_id(const Pupil& pupil, std::size_t line) {
  const std::string shown = head_of(pupil.id, kWidestShown);
  if (pupil.id.empty()) throw Mistake(line, messages::kNoId, {head_of(pupil.name, kWidestShown)});
  if (is_rounded(pupil.id)) throw Mistake(line, messages::kIdRounded, {shown});
  if (pupil.id.size() > kMaxPupilBytes)
    throw Mistake(line, messages::kIdTooLong, {shown, std::to_string(kMaxPupilBytes)});
}

}  // namespace

ClassList parse_class_list(std::string_view text) {
  CsvTable table = table_in(without_fences(text));
  const bool has_ids = std::ranges::any_of(table.rows, [](const TableRow& row) { return !row.cells[Id].empty(); });
  const bool has_names = std::ranges::any_of(table.rows, [](const TableRow& row) { return !name_in(row).empty(); });
  ClassList list{.header = std::move(table.header)};
  std::map<std::string, std::size_t> lines;
  for (TableRow& row : table.rows) {
    const std::string email = on_one_line(row.cells[Email]);
    Pupil pupil{on_one_line(row.cells[Id]), has_names ? name_in(row) : email};
    if (pupil.id.empty()) pupil.id = cut_to_fit(email);
    const bool goes_by_name = pupil.id.empty() && !has_ids;
    if (goes_by_name) pupil.id = cut_to_fit(pupil.name);
    check_id(pupil, row.line);
    const std::string shown = head_of(pupil.id, kWidestShown);
    // Among names, a row without one is a total or a footer.
    if (has_names && pupil.name.empty()) throw Mistake(row.line, messages::kNoName, {shown});
    if (const auto [first, is_new] = lines.emplace(pupil.id, row.line); !is_new) {
      throw Mistake(row.line, goes_by_name ? messages::kNameTwice : messages::kIdTwice,
                    {shown, std::to_string(first->second)});
    }
    list.pupils.push_back(std::move(pupil));
    list.rows.push_back(std::move(row.all));
  }
  if (list.pupils.empty()) throw Mistake(0, messages::kNoPupils);
  return list;
}

ClassList load_class_list(const std::filesystem::path& path, std::vector<Mistake>& warnings) {
  ClassList list;
  with_table_of(path, warnings, [&](const std::string& text) { list = parse_class_list(text); });
  if (list.header.empty()) {
    warnings.emplace_back(0, messages::kBareNames, std::vector{head_of(list.pupils.front().name, kWidestShown)}).file =
        path.string();
  }
  return list;
}

std::string name_key_of(std::string_view name) {
  std::string line = on_one_line(name);
  std::ranges::replace_if(line, [](char letter) { return letter == ',' || letter == '_' || letter == '-'; }, ' ');
  std::vector<std::string> words;
  for (std::size_t start = 0; start < line.size();) {
    const std::size_t end = std::min(line.find(' ', start), line.size());
    words.push_back(folded(line.substr(start, end - start)));
    start = end + 1;
  }
  std::ranges::sort(words);
  std::string key;
  for (const std::string& word : words) key += word;
  return key;
}

std::string name_check_of(std::string_view name) {
  const std::string key = name_key_of(name);
  return key.empty() ? key : digest_of(key, vision::sheet::kNameCheckLength);
}

}  // namespace shapelang::cli::grading
