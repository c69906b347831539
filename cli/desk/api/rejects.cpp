#include "cli/desk/api/routes.hpp"
#include "cli/desk/api/summary.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/desk/folder/names.hpp"
#include "cli/grading/catalogue/mistakes.hpp"

namespace shapelang::cli::desk {
namespace {

using namespace grading;

std::string why_rejected(const Rejection& rejection, Locale locale) {
  if (rejection.message == "another-worksheet") return words::kOfAnotherWorksheet.in(locale);
  if (rejection.message == "another-layout") return words::kOfAnotherVersion.in(locale);
  return rejection.message == "crashed" ? words::kTooHardToRead.in(locale) : rejection.text(locale);
}

bool was_read(const Rejection& rejection) { return rejection.reason != messages::kNotReadYet.code; }
bool has_picture(const Rejection& rejection) { return was_read(rejection) && rejection.reason != kUnreadable; }

/// The paper decides which exercises share a page.
vision::Paper paper_of(Visit& visit) {
  for (const ScanPage& page : visit.ledger().pages()) {
    if (page.record.status == PageStatus::Marked) return page.record.stamp.paper;
  }
  return visit.notes().on_letter ? vision::Paper::Letter : vision::Paper::A4;
}

/// What the pupil's own corner codes would have said.
vision::sheet::Stamp stamp_for(const Student& student) {
  if (student.on_roster) return {.pupil = student.pupil.id, .name_check = name_check_of(student.pupil.name)};
  return student.sheets.front()->pages.front()->record.stamp;
}

PageRecord given_page(const Call& call, Visit& visit) {
  PageRecord record{.stamp = stamp_for(student_with(call.request.parameter("student"), visit.ledger()))};
  record.stamp.paper = paper_of(visit);
  const std::vector<PageLayout>& layouts = visit.worksheet().pages(record.stamp.paper);
  record.stamp.page = call.number("page", 1, static_cast<int>(layouts.size()));
  for (const Slot& slot : layouts[record.stamp.page - 1].slots)
    record.boxes.emplace_back(BoxReading{slot.exercise}).doubts.add(Doubt::Hidden);
  return record;
}

}  // namespace

http::Response list_rejects(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  const bool is_reading = !visit.unread_files().empty();
  const Ledger& ledger = visit.ledger();
  Json pages = Json::array();
  for (const ScanPage& page : ledger.pages()) {
    const PageRecord& record = page.record;
    if (!is_open_reject(page, is_reading) && !record.is_placed_by_hand()) continue;
    pages.push_back(
        {{"scan", page.key().id()},
         {"name", page.name(call.locale)},
         {"why", why_rejected(record.rejection, call.locale)},
         {"was_read", was_read(record.rejection)},
         {"has_picture", has_picture(record.rejection)},
         {"is_placed", record.is_placed_by_hand()},
         {"owner", record.status == PageStatus::Marked ? name_of(ledger.student_of(page), call.locale) : ""}});
  }
  Json students = Json::array();
  for (const Student& student : ledger.students()) {
    students.push_back({{"id", student.pupil.id},
                        {"name", name_of(student, call.locale)},
                        {"is_missing", student.count(Verdict::Missing) > 0}});
  }
  return reply({{"pages", std::move(pages)},
                {"students", std::move(students)},
                {"sheet_pages", visit.worksheet().pages(paper_of(visit)).size()}});
}

http::Response place_page(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  const ScanPage page = page_with(call.request.parameter("scan"), visit.ledger());
  const Rejection& rejection = page.record.rejection;
  const std::string where = call.request.parameter("where");
  if (rejection.reason.empty() || !was_read(rejection)) refuse_unknown();

  PageRecord record{.status = where == "aside" ? PageStatus::BlankBack : PageStatus::Rejected};
  if (where == "pupil" && has_picture(rejection)) {
    record = given_page(call, visit);
  } else if (where != "aside" && where != "back") {
    refuse_unknown();
  }
  const std::string scan = page.key().id();
  if (page.record.status == PageStatus::Marked)
    visit.withdraw_decisions_on([&](const ScanPage& other) { return other.key().id() == scan; });
  visit.store_to_change().amend_page(page.key(), record);
  return reply();
}

}  // namespace shapelang::cli::desk
