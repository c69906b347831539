#include <algorithm>

#include "cli/core/io/files.hpp"
#include "cli/core/pipeline/inputs.hpp"
#include "cli/desk/api/routes.hpp"
#include "cli/desk/api/summary.hpp"
#include "cli/desk/folder/names.hpp"
#include "cli/grading/archives/unpacker.hpp"
#include "cli/grading/formats/file_names.hpp"
#include "cli/grading/marks/naming.hpp"
#include "cli/grading/results/feedback.hpp"
#include "cli/grading/results/platforms.hpp"
#include "cli/grading/results/summary.hpp"

namespace shapelang::cli::desk {
namespace {

namespace fs = std::filesystem;
using namespace grading;

constexpr std::string_view kFeedbackArchive = "feedback-by-pupil.zip";

Json row_of(const Student& student, const Ledger& ledger) {
  Json cells = Json::array();
  for (const Response& response : student.responses) {
    cells.push_back({{"verdict", name_of(response.mark.verdict)},
                     {"label", label_of(response.mark.verdict, ledger.locale())},
                     {"points", response.points ? text_of(*response.points) : ""}});
  }
  Json to_name = Json::array();
  for (const Sheet* sheet : student.sheets) {
    for (const ScanPage* page : pages_to_name(*sheet, ledger)) to_name.push_back(page->key().id());
  }
  return {{"student", student.pupil.id}, {"name", name_of(student, ledger.locale())},
          {"cells", std::move(cells)},   {"score", score_of(student, ledger)},
          {"comment", student.comment},  {"scans", std::move(to_name)}};
}

void write_feedback_archive(const fs::path& folder, const Results& results) {
  write_feedback_by_pupil(folder / kFeedbackFolder, results);
  OutputFile archive(folder / kFeedbackArchive);
  unpacker().pack(files_in(folder / kFeedbackFolder, true), archive.draft());
  archive.commit();
}

}  // namespace

http::Response show_gradebook(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  const Ledger& ledger = visit.ledger();
  Json json{
      {"rows", Json::array()}, {"averages", Json::array()}, {"findings", Json::array()}, {"warnings", Json::array()}};
  for (const Student& student : ledger.students()) json["rows"].push_back(row_of(student, ledger));
  std::vector<Average> averages = averages_of(ledger);
  json["average"] = score_of(averages.back(), call.locale);
  averages.pop_back();
  for (const Average& average : averages)
    json["averages"].push_back(average.pupils > 0 ? csv_number(average.points) : "");
  for (const auto& [heading, items] : findings_of(ledger))
    json["findings"].push_back({{"heading", heading}, {"items", items}});
  for (const Mistake& complaint : visit.unused_corrections().complaints)
    json["warnings"].push_back(words_for(complaint, call.locale));
  const std::optional<ImportFile> import_file = import_file_for(visit.store().class_list(), ledger);
  json["import_file"] = import_file ? import_file->name : "";
  return reply(json);
}

// Each is written afresh into the folder of results, as `grade` would write it, and is sent from there.
http::Response download_result(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  const Results results = visit.results(call.flag("decimal_comma") ? Decimal::Comma : Decimal::Point);
  const Paths& paths = visit.paths();
  const std::string name = call.request.parameter("name");
  std::string prefix = paths.class_folder().filename().string() + " - " + title_of(visit);
  http::Response response{.content_type = "application/octet-stream"};
  if (const std::string id = call.request.parameter("student"); !id.empty() && name == kFeedbackFile) {
    const Student& student = student_with(id, results.ledger);
    response.body = feedback_for(student, results);
    prefix = name_of(student, call.locale) + " - " + title_of(visit);
  } else {
    if (name == kCorrectionsFile) {
      write_corrections(paths.results, results.ledger, results.decimal, visit.unused_corrections().to_keep);
    } else if (name == kFeedbackArchive) {
      write_feedback_archive(paths.results, results);
    } else if (!write_result(paths.results, name, results)) {
      refuse_unknown();
    }
    response.file = paths.results / name;
  }
  name_download(response, "attachment", prefix + " - " + name);
  return response;
}

}  // namespace shapelang::cli::desk
