#include "cli/grading/results/json.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

namespace shapelang::cli::grading {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kSchema = 1;

/// A file's name need not be UTF-8.
std::string line_of(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n'; }

/// To two decimals, and with no point if it is whole.
Json number_of(double value) {
  const double rounded = std::round(100 * value) / 100;
  return rounded == std::round(rounded) ? Json(std::llround(rounded)) : Json(rounded);
}

Json json_of(const Student& student, const Response& response, const Exercise& exercise) {
  Json scans = Json::array();
  for (const auto& [page, reading, back] : response.scans) {
    scans.push_back({{"file", page->file.name},
                     {"page", page->number},
                     {"scan", page->key().id()},
                     {"program", reading->program},
                     {"sure", !reading->doubts.any()}});
  }
  const Mark& mark = response.mark;
  return {{"schema", kSchema},
          {"student", student.pupil.id},
          {"name", student.pupil.name},
          {"exercise", response.exercise},
          {"verdict", name_of(mark.verdict)},
          {"points", response.points ? number_of(as_number(*response.points)) : Json()},
          {"out_of", exercise.is_marked() ? number_of(as_number(exercise.points)) : Json()},
          {"program", response.program},
          {"output", mark.output},
          {"reason", mark.reason.empty() ? Json() : Json(mark.reason)},
          {"corrected", response.is_corrected()},
          {"comment", response.comment.empty() ? Json() : Json(response.comment)},
          {"file", scans.empty() ? Json() : scans.front()["file"]},
          {"page", scans.empty() ? Json() : scans.front()["page"]},
          {"scans", scans}};
}

}  // namespace

std::string json_line_for_box(int page, const std::optional<std::string>& student, const Slot& slot) {
  const cv::Rect2f& box = slot.box;
  return line_of({{"schema", kSchema},
                  {"page", page},
                  {"student", student ? Json(*student) : Json()},
                  {"exercise", slot.exercise},
                  {"box_mm", {number_of(box.x), number_of(box.y), number_of(box.width), number_of(box.height)}}});
}

void write_json_lines(const Ledger& ledger, const std::function<void(std::string_view line)>& write) {
  for (const Student& student : ledger.students()) {
    for (const Response& response : student.responses)
      write(line_of(json_of(student, response, ledger.exercise_of(response))));
  }
}

}  // namespace shapelang::cli::grading
