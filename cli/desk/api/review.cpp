#include "cli/desk/api/routes.hpp"
#include "cli/desk/api/summary.hpp"
#include "cli/desk/folder/names.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "cli/grading/marks/decisions.hpp"
#include "cli/grading/results/cards.hpp"

namespace shapelang::cli::desk {
namespace {

using namespace grading;

const ScanPage& marked_page(const Call& call, const Ledger& ledger) {
  const ScanPage* page = ledger.sheets().page(call.request.parameter("scan"));
  if (page == nullptr) refuse_unknown();
  return *page;
}

}  // namespace

http::Response show_queue(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  return reply({{"queue", queue_of(visit.ledger())}});
}

// The report's own card, so that there is one way to review.
http::Response show_card(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  const Results results = visit.results();
  const Ledger& ledger = results.ledger;
  std::string markup;
  Html html([&](std::string_view text) { markup += text; });
  if (call.request.parameter("exercise").empty()) {
    write_name_card(html, results, marked_page(call, ledger));
    write_roster_list(html, ledger.roster());
  } else {
    const std::string id = call.request.parameter("student");
    const Student& student = call.request.parameter("scan").empty() ? student_with(id, ledger)
                                                                    : ledger.student_of(marked_page(call, ledger));
    const int exercise = call.number("exercise", 1, static_cast<int>(student.responses.size()));
    write_answer_card(html, results, student, student.responses[exercise - 1]);
  }
  return reply({{"markup", markup}, {"figures", figure_list()}});
}

http::Response show_picture(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  const std::string scan = call.request.parameter("scan");
  const ScanPage& page = page_with(scan, visit.ledger());
  const bool is_whole = call.request.parameter("exercise").empty();
  const auto exercises = static_cast<int>(visit.worksheet().spec.exercises.size());
  std::optional<Snapshot> snapshot =
      picture_of(page, is_whole ? Snapshot::kPage : call.number("exercise", 1, exercises), visit.store());
  if (!snapshot) refuse_unknown();
  return {.content_type = "image/jpeg", .body = std::move(snapshot->jpeg)};
}

// The body is a corrections file, as the report saves one. All its rows are applied, or none.
http::Response correct(const Call& call) {
  const std::vector<Correction> rows = parse_corrections(composed(call.body()));
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  std::vector<Decision> decisions;
  const Ledger& ledger = visit.ledger();
  for (const Correction& row : rows) std::ranges::move(decisions_for(row, ledger), std::back_inserter(decisions));
  const int step = visit.decide(decisions);
  return reply({{"step", step}, {"queue", queue_of(visit.ledger())}});
}

http::Response undo(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  visit.undo(call.number("step", 1, std::numeric_limits<int>::max()));
  return reply({{"queue", queue_of(visit.ledger())}});
}

}  // namespace shapelang::cli::desk
