#include <algorithm>

#include "cli/desk/api/routes.hpp"
#include "cli/desk/api/summary.hpp"
#include "vision/reading.hpp"

namespace shapelang::cli::desk {
namespace {

using namespace grading;

/// In the order of the wall.
enum class Kind : std::uint8_t {
  Read,     ///< Its program is sure, or was confirmed.
  Guessed,  ///< In doubt, and its picture shows all that there is to know.
  Unclear,  ///< In doubt, and it takes its card to settle.
  Ruled,    ///< The teacher gave it a mark, and no program.
  Blank,
};
constexpr std::array kKindNames{"read", "guessed", "unclear", "ruled", "blank"};

Kind kind_of(const Response& response) {
  if (response.mark.verdict == Verdict::Blank) return Kind::Blank;
  if (response.mark.verdict != Verdict::Review) return response.program.empty() ? Kind::Ruled : Kind::Read;
  const bool is_a_guess = response.scans.size() == 1 && !response.program.empty() &&
                          response.program.find(vision::kUnknownToken) == std::string::npos;
  return is_a_guess ? Kind::Guessed : Kind::Unclear;
}

struct Group {
  Kind kind = Kind::Read;
  std::string program;
  Mark mark;
  Json members = Json::array();
};

Json member_of(const Student& student, const Response& response, Locale locale) {
  return {{"scan", response.scans.front().page->key().id()},
          {"student", student.pupil.id},
          {"name", name_of(student, locale)},
          {"points", response.points ? text_of(*response.points) : ""},
          {"given_points", response.given_points},
          {"comment", response.comment}};
}

std::vector<Group> groups_of(const Ledger& ledger, int exercise) {
  std::vector<Group> groups;
  std::map<std::tuple<Kind, std::string, Verdict>, std::size_t> places;
  for (const Student& student : ledger.students()) {
    const Response& response = student.responses[exercise - 1];
    // Points for a group must not make an absent pupil present.
    if (response.scans.empty() || student.is_probably_absent()) continue;
    const Kind kind = kind_of(response);
    const std::string program = kind == Kind::Unclear ? "" : response.program;
    const auto [place, is_new] = places.try_emplace({kind, program, response.mark.verdict}, groups.size());
    if (is_new) groups.push_back({kind, program, response.mark});
    groups[place->second].members.push_back(member_of(student, response, ledger.locale()));
  }
  std::ranges::stable_sort(groups, {},
                           [](const Group& group) { return std::pair(group.kind, -std::ssize(group.members)); });
  return groups;
}

}  // namespace

http::Response show_wall(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  const Ledger& ledger = visit.ledger();
  const int number = call.number("exercise", 1, static_cast<int>(ledger.spec().exercises.size()));
  Json groups = Json::array();
  for (auto& [kind, program, mark, members] : groups_of(ledger, number)) {
    groups.push_back({{"kind", kKindNames.at(static_cast<std::size_t>(kind))},
                      {"program", program},
                      {"verdict", name_of(mark.verdict)},
                      {"label", label_of(mark.verdict, call.locale)},
                      {"reason", mark.verdict == Verdict::Review ? "" : mark.reason},
                      {"members", std::move(members)}});
  }
  const Exercise& exercise = ledger.spec().exercises[number - 1];
  return reply({{"prompt", exercise.prompt}, {"out_of", text_of(exercise.points)}, {"groups", std::move(groups)}});
}

}  // namespace shapelang::cli::desk
