#include <algorithm>

#include "cli/core/http/rejection.hpp"
#include "cli/core/io/data_url.hpp"
#include "cli/core/io/files.hpp"
#include "cli/desk/api/printer.hpp"
#include "cli/desk/api/routes.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/desk/folder/names.hpp"
#include "cli/desk/writing/form.hpp"
#include "cli/grading/catalogue/words.hpp"
#include "cli/grading/settings.hpp"
#include "vision/draw/render.hpp"

namespace shapelang::cli::desk {
namespace {

using namespace grading;

/// For each case of each exercise, what a right answer does.
Json expectations_in(const Spec& spec, Locale locale) {
  Json all = Json::array();
  for (const Exercise& exercise : spec.exercises) {
    Json& cases = all.emplace_back(Json::array());
    for (const TestCase& run : exercise.cases) cases.push_back(expectation_of(run, locale));
  }
  return all;
}

Json json_of(const CheckedForm& checked, Visit& visit) {
  Json problems = Json::array();
  for (const auto& [exercise, field, text] : checked.problems)
    problems.push_back({{"exercise", exercise}, {"field", field}, {"text", text}});
  return {{"revision", visit.revision()},
          {"problems", std::move(problems)},
          {"expectations", expectations_in(checked.spec, visit.marker().locale)}};
}

/// The form has no place for a file's comments.
void keep_commented_original(const Visit& visit) {
  const std::string& text = visit.spec_text();
  if (text.starts_with('#') || text.find("\n#") != std::string::npos || text.find(" # ") != std::string::npos) {
    const std::filesystem::path copy = visit.paths().spec.string() + ".orig";
    if (stamp_of(copy).empty()) write_file(copy, text);
  }
}

/// Once there are sheets, their code must outlast any rewording.
std::string code_to_keep(Visit& visit) {
  const bool has_sheets = !visit.notes().printed.empty() || visit.is_layout_fixed();
  return has_sheets ? visit.worksheet().code : visit.worksheet().spec.code;
}

void keep_draft(const std::string& draft, Visit& visit) {
  Notes& notes = visit.notes();
  if (draft == notes.draft) return;
  notes.draft = draft;
  notes.draft_base = draft.empty() ? "" : visit.revision();
  visit.save_notes();
}

}  // namespace

http::Response show_form(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  const bool has_draft = visit.notes().draft_base == visit.revision();
  const Json form = has_draft ? Json::parse(visit.notes().draft) : form_of(visit.worksheet().spec, visit.marker());
  Json json = json_of(check_form(form, visit.marker()), visit);
  json["form"] = form;
  json["is_layout_fixed"] = visit.is_layout_fixed();
  return reply(json);
}

http::Response save_form(const Call& call) {
  const Json form = call.json();
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  if (call.request.parameter("revision") != visit.revision())
    throw http::Rejection(http::Status::Conflict, messages::kChangedElsewhere);
  const CheckedForm checked = check_form(form, visit.marker());
  if (checked.problems.empty()) {
    keep_commented_original(visit);
    visit.replace_spec(spec_text_of(form, code_to_keep(visit)));
  }
  keep_draft(checked.problems.empty() ? "" : text_of(form), visit);
  return reply(json_of(checked, visit));
}

http::Response preview_form(const Call& call) {
  Spec spec = check_form(call.json(), {kAnswerSteps, call.locale}).spec;
  {
    const auto assignment = call.assignment();
    Visit visit(*assignment, call.locale);
    spec.code = code_to_keep(visit);
  }
  const Worksheet worksheet(std::move(spec));
  const Printer printer = printer_for(call, worksheet);
  const int exercise = call.number("exercise", 1, static_cast<int>(worksheet.spec.exercises.size()));
  const std::vector<PageLayout>& pages = worksheet.pages(printer.paper);
  const auto holds_it = [&](const PageLayout& page) { return page.slots.back().exercise >= exercise; };
  const auto page = static_cast<int>(std::ranges::find_if(pages, holds_it) - pages.begin()) + 1;
  const vision::scene::Scene scene =
      call.flag("key") ? printer.teachers_page(page) : printer.pupils_page(page, {"1", ""}, true);
  return reply({{"picture", data_url("image/svg+xml", vision::renderer().svg(scene))},
                {"caption", words::kPageOf.in(call.locale, {std::to_string(page), std::to_string(pages.size())})}});
}

http::Response restore_printed(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  if (visit.notes().printed.empty()) refuse_unknown();
  visit.replace_spec(visit.notes().printed);
  keep_draft("", visit);
  return reply();
}

}  // namespace shapelang::cli::desk
