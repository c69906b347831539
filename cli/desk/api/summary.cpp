#include "cli/desk/api/summary.hpp"

#include <algorithm>

#include "cli/desk/folder/names.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/catalogue/words.hpp"
#include "cli/grading/marks/naming.hpp"
#include "cli/grading/results/summary.hpp"

namespace shapelang::cli::desk {
namespace {

using namespace grading;

/// How the spec differs from the copies that were last made.
const char* printing_of(Visit& visit) {
  if (visit.notes().printed.empty()) return "none";
  if (visit.notes().printed == visit.spec_text()) return "same";
  const Worksheet printed(parse_spec(visit.notes().printed, visit.marker()));
  if (printed.pile_name() != visit.worksheet().pile_name()) return "moved";
  const bool reads_alike = std::ranges::equal(printed.spec.exercises, visit.worksheet().spec.exercises, {},
                                              &Exercise::prompt, &Exercise::prompt);
  return reads_alike ? "same" : "reworded";
}

Json state_of(Visit& visit, const Progress& progress) {
  const std::size_t unread = visit.unread_files().size();
  const Ledger& ledger = visit.ledger();
  const auto is_reject = [&](const ScanPage& page) { return is_open_reject(page, unread > 0); };
  const auto lacks_pages = [](const Student& one) { return one.on_roster && one.count(Verdict::Missing) > 0; };
  return {{"title", title_of(visit)},
          {"exercises", ledger.spec().exercises.size()},
          {"pupils", ledger.roster().size()},
          {"has_draft", visit.notes().draft_base == visit.revision()},
          {"printed", printing_of(visit)},
          {"unread_files", unread},
          {"failed_files", visit.failures().size()},
          {"progress", {{"done", progress.done}, {"known", progress.known}}},
          {"pages", ledger.count(PageStatus::Marked)},
          {"to_review", queue_of(ledger).size()},
          {"rejected", std::ranges::count_if(ledger.pages(), is_reject)},
          {"missing", std::ranges::count_if(ledger.students(), lacks_pages)},
          {"average", score_of(averages_of(ledger).back(), ledger.locale())}};
}

}  // namespace

Json summary_of(const std::shared_ptr<Assignment>& assignment, const Call& call) {
  const Paths& paths = assignment->paths;
  Json summary{{"id", id_of(paths.spec)},
               {"title", paths.folder().filename().string()},
               {"folder", paths.folder().string()},
               {"class", {{"id", id_of(paths.class_folder())}, {"name", paths.class_folder().filename().string()}}}};
  try {
    Visit visit(*assignment, call.locale);
    summary.update(state_of(visit, call.supervisor.progress_of(*assignment)));
    if (summary["unread_files"] != 0) call.supervisor.request(assignment);
  } catch (const std::exception& exception) {
    summary["trouble"] = words_for(exception, call.locale);
  }
  return summary;
}

Json queue_of(const Ledger& ledger) {
  Json queue = Json::array();
  // Names come first, since telling two photocopies apart settles the doubts that they raised.
  for (const Sheet& sheet : ledger.sheets().all()) {
    const bool is_a_strangers = !ledger.roster().empty() && sheet.owner == nullptr && sheet.given_name.empty();
    if (!is_a_strangers && !is_owner_in_doubt(sheet, ledger)) continue;
    for (const ScanPage* page : pages_to_name(sheet, ledger)) queue.push_back({{"scan", page->key().id()}});
  }
  for (std::size_t index = 0; index < ledger.spec().exercises.size(); ++index) {
    for (const Student& student : ledger.students()) {
      const Response& response = student.responses[index];
      if (response.mark.verdict == Verdict::Review)
        queue.push_back({{"scan", response.scans.front().page->key().id()}, {"exercise", response.exercise}});
    }
  }
  return queue;
}

bool is_open_reject(const ScanPage& page, bool is_reading) {
  const PageRecord& record = page.record;
  return record.status == PageStatus::Rejected &&
         (!is_reading || record.rejection.reason != messages::kNotReadYet.code);
}

std::string title_of(const Visit& visit) {
  const std::string& title = visit.worksheet().spec.title;
  return title.empty() ? visit.paths().folder().filename().string() : title;
}

std::string name_of(const Student& student, Locale locale) {
  if (!student.pupil.name.empty()) return student.pupil.name;
  if (student.on_roster || !student.sheets.front()->numbered) return student.pupil.id;
  return words::kCopy.in(locale, {student.sheets.front()->pages.front()->record.stamp.pupil});
}

}  // namespace shapelang::cli::desk
