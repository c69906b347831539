#include "cli/desk/api/routes.hpp"
#include "cli/desk/api/summary.hpp"
#include "cli/desk/api/upload.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/desk/folder/class_list.hpp"
#include "cli/desk/folder/names.hpp"
#include "cli/grading/formats/spelling.hpp"

namespace shapelang::cli::desk {
namespace {

using namespace grading;

Json json_of(const SchoolClass& school_class, Locale locale) {
  Json json{{"id", id_of(school_class.folder)},
            {"name", school_class.folder.filename().string()},
            {"pupils", Json::array()},
            {"list", ""}};
  try {
    const ClassList list = load_list(school_class.roster);
    for (const Pupil& pupil : list.pupils) json["pupils"].push_back(pupil.name.empty() ? pupil.id : pupil.name);
    json["list"] = csv_of(list);
  } catch (const UserError& mistake) {
    json["trouble"] = words_for(mistake, locale);
  }
  return json;
}

}  // namespace

http::Response list_classes(const Call& call) {
  Json classes = Json::array();
  for (const SchoolClass& each : call.cabinet.classes()) {
    Json worksheets = Json::array();
    for (const auto& assignment : call.cabinet.assignments_of(each)) worksheets.push_back(summary_of(assignment, call));
    classes.emplace_back(json_of(each, call.locale))["worksheets"] = std::move(worksheets);
  }
  return reply({{"folder", call.settings.folder.string()}, {"classes", std::move(classes)}});
}

http::Response show_class(const Call& call) { return reply(json_of(call.school_class(), call.locale)); }

http::Response save_class(const Call& call) {
  const Json form = call.json();
  std::string name = on_one_line(form.at("name").get<std::string>());
  if (name.empty()) name = unused_path(call.settings.folder, words::kMyClass.in(call.locale)).filename();
  const std::string csv = csv_of(parse_pasted_list(composed(form.at("list").get<std::string>())));
  const bool is_new = call.request.parameter("class").empty();
  const SchoolClass saved =
      is_new ? call.cabinet.add_class(name, csv) : call.cabinet.change_class(call.school_class(), name, csv);
  return reply(json_of(saved, call.locale));
}

http::Response delete_class(const Call& call) {
  call.cabinet.delete_class(call.school_class());
  return reply();
}

http::Response convert_list(const Call& call) {
  const Upload upload(call.request, kMaxFileBytes, call.settings.folder);
  std::vector<Mistake> warnings;
  Json json{{"warnings", Json::array()}};
  try {
    json["list"] = csv_of(load_dropped_list(upload.path(), warnings));
  } catch (Mistake& mistake) {
    mistake.file = safe_name(call.request.parameter("name"));
    throw;
  }
  for (const Mistake& warning : warnings) json["warnings"].push_back(words_for(warning.notice, call.locale));
  return reply(json);
}

}  // namespace shapelang::cli::desk
