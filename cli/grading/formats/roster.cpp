#include "cli/grading/formats/roster.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "cli/core/printable.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "cli/grading/formats/table.hpp"
#include "vision/sheet/stamp.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr std::size_t kWidestShown = 60;

// A place in the list comes last, since many rosters have it beside the real ID.
constexpr std::array kColumns{
    Column{"id studentid pupilid idalumno iddelalumno iddealumno idestudiante iddelestudiante iddeestudiante idnumber "
           "numerodeid identificador identificacion studentnumber studentno matricula codigo code nia expediente "
           "carnet carne cedula dni clave numerodelista nodelista numero number num nro no n #",
           true},
    Column{"name fullname studentname pupilname nombrecompleto nombreyapellidos nombreyapellido nombresyapellidos "
           "apellidosynombre apellidoynombre apellidosynombres apellidosnombre nombredelalumno nombredelestudiante "
           "nombre nombres firstname givenname forename student pupil alumno alumna alumnoa estudiante"},
    Column{"lastname surname familyname apellidos apellido primerapellido apellido1 apellidopaterno"},
    Column{"segundoapellido apellido2 apellidomaterno"}};

/// Such as 1.23457E+11, which is all that Excel keeps of a long number.
bool is_rounded(std::string_view id) {
  const std::size_t exponent = id.find("E+");
  return exponent != std::string_view::npos && exponent > 0 &&
         id.find_first_not_of("0123456789.,E+") == std::string_view::npos;
}

}  // namespace

Roster parse_roster(std::string_view text) {
  Roster roster;
  std::map<std::string, std::size_t> lines;
  for (const auto& [line, cells] : parse_table(text, kColumns, "id,name")) {
    std::string name = cells[1];
    for (const std::string& surname : {cells[2], cells[3]}) {
      const bool is_in_full_name = name.ends_with(' ' + surname) || name.starts_with(surname + ',');
      if (!is_in_full_name) name += ' ' + surname;
    }
    Pupil pupil{on_one_line(cells[0]), on_one_line(name)};
    const std::string shown = head_of(pupil.id, kWidestShown);
    if (pupil.id.empty()) throw Mistake(line, messages::kNoId, {head_of(pupil.name, kWidestShown)});
    if (is_rounded(pupil.id)) throw Mistake(line, messages::kIdRounded, {shown});
    if (pupil.id.size() > vision::sheet::kMaxPupilBytes) {
      throw Mistake(line, messages::kIdTooLong, {shown, std::to_string(vision::sheet::kMaxPupilBytes)});
    }
    if (const auto [first, is_new] = lines.emplace(pupil.id, line); !is_new) {
      throw Mistake(line, messages::kIdTwice, {shown, std::to_string(first->second)});
    }
    roster.push_back(std::move(pupil));
  }
  if (roster.empty()) throw Mistake(0, messages::kNoPupils);
  // A list of IDs alone is fine. Among names, a row without one is a total or a footer.
  const auto is_nameless = [](const Pupil& pupil) { return pupil.name.empty(); };
  const auto nameless = std::ranges::find_if(roster, is_nameless);
  if (nameless != roster.end() && !std::ranges::all_of(roster, is_nameless)) {
    throw Mistake(lines.at(nameless->id), messages::kNoName, {head_of(nameless->id, kWidestShown)});
  }
  return roster;
}

}  // namespace shapelang::cli::grading
