#include "cli/web/challenges.hpp"

#include <algorithm>
#include <utility>

#include "cli/challenges/check.hpp"
#include "cli/challenges/course.hpp"
#include "cli/challenges/levels.hpp"
#include "cli/challenges/link.hpp"
#include "cli/core/http/rejection.hpp"
#include "cli/web/fields.hpp"
#include "cli/web/routes.hpp"
#include "cli/web/tiles.hpp"
#include "vision/alphabet.hpp"

namespace shapelang::cli::web {
namespace {

using challenges::Sheet;

/// Null where it is absent.
const Json& member(const Json& body, const std::string& name) {
  static const Json absent;
  return body.contains(name) ? body[name] : absent;
}

std::string text_member(const Json& body, const std::string& name) {
  if (!member(body, name).is_string()) reject_parameter(name);
  return body[name].get<std::string>();
}

Json challenge_fields(const grading::Exercise& exercise, int level) {
  const grading::TestCase& first = exercise.cases.front();
  return {{"goal", exercise.prompt},
          {"requires", exercise.required},
          {"forbids", exercise.forbidden},
          {"max_figures", exercise.max_figures ? Json(*exercise.max_figures) : Json()},
          {"palette", challenges::palette_for(exercise, level)},
          {"given", presets_of(first)},
          {"cases", exercise.cases.size()},
          {"truncate", exercise.truncate}};
}

Json sheet_fields(const Sheet& sheet) {
  Json list = Json::array();
  for (const grading::Exercise& exercise : sheet.exercises) list.push_back(challenge_fields(exercise, sheet.level));
  return {{"id", sheet.id},
          {"title", sheet.title},
          {"level", sheet.level},
          {"new_figures", challenges::new_at(sheet.level)},
          {"challenges", std::move(list)}};
}

Sheet linked_sheet(std::string_view code) {
  try {
    return challenges::decode(code);
  } catch (const UserError& error) {
    throw http::Rejection(http::Status::BadRequest, error.notice.message);
  }
}

Sheet sheet_named_in(const Json& body, Locale locale) {
  if (body.contains("link")) return linked_sheet(text_member(body, "link"));
  const std::vector<Sheet> sheets = challenges::course(locale);
  const auto found = std::ranges::find(sheets, text_member(body, "worksheet"), &Sheet::id);
  if (found == sheets.end()) reject_parameter("worksheet");
  return *found;
}

std::vector<std::string> whole_numbers_in(const Json& body, std::size_t most) {
  const Json& list = member(body, "whole_numbers");
  if ((!list.is_null() && !list.is_array()) || list.size() > most) reject_parameter("whole_numbers");
  std::vector<std::string> numbers;
  for (const Json& number : list) {
    if (!number.is_string() || !vision::is_number(number.get_ref<const std::string&>()))
      reject_parameter("whole_numbers");
    numbers.push_back(number.get<std::string>());
  }
  return numbers;
}

}  // namespace

std::string course_reply(Locale locale) {
  Json sheets = Json::array();
  for (const Sheet& sheet : challenges::course(locale)) sheets.push_back(sheet_fields(sheet));
  return reply_of({{"worksheets", std::move(sheets)}});
}

std::string worksheet_reply(std::string_view code) {
  return reply_of({{"worksheet", sheet_fields(linked_sheet(code))}});
}

std::string check_reply(std::string_view body, std::size_t max_figures, Locale locale) {
  // Copying a deeply nested value would overflow the native stack.
  const auto is_shallow = [](int depth, Json::parse_event_t /*event*/, const Json& /*value*/) {
    if (depth > 2) reject_parameter("body");
    return true;
  };
  const Json json = Json::parse(body, is_shallow, false);
  if (!json.is_object()) reject_parameter("body");
  const Sheet sheet = sheet_named_in(json, locale);
  const Json& number = member(json, "challenge");
  if (!number.is_number_unsigned() || number < 1 || number > sheet.exercises.size()) reject_parameter("challenge");
  const std::string program = text_member(json, "program");
  tiles_of(program, max_figures);  // Refuses what `api/run` would.
  const challenges::Feedback feedback = challenges::check(program, sheet.exercises.at(number.get<std::size_t>() - 1),
                                                          whole_numbers_in(json, max_figures), locale);
  return reply_of({{"verdict", name_of(feedback.mark.verdict)},
                   {"reason", feedback.mark.reason},
                   {"hint", feedback.hint},
                   {"given", presets_of(*feedback.telling_case)}});
}

}  // namespace shapelang::cli::web
