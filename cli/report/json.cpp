#include "cli/report/json.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

#include "cli/io/printable.hpp"
#include "cli/report/steps.hpp"

namespace shapelang::cli {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kSchema = 1;

/// A file's name need not be UTF-8.
std::string text_of(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

/// Builds an object as text. A stack or an output of millions of values would take ten times the memory as a tree.
class Line {
 public:
  Line() { text_ += text_of(kSchema); }

  void add(std::string_view key, const Json& value) { start(key) += text_of(value); }
  void add_members(const Json& object) {
    for (const auto& member : object.items()) add(member.key(), member.value());
  }
  template <typename Range, typename Speller>
  void add_array(std::string_view key, const Range& elements, Speller spell) {
    start(key) += '[';
    for (const auto& element : elements) text_.append(text_.back() == '[' ? "" : ",").append(spell(element));
    text_ += ']';
  }
  std::string finish() && { return std::move(text_ += "}\n"); }

 private:
  std::string& start(std::string_view key) { return text_.append(",\"").append(key).append("\":"); }

  std::string text_ = R"({"schema":)";
};

template <typename Thing>
Json or_null(const std::optional<Thing>& thing) {
  return thing ? Json(*thing) : Json();
}

double rounded(double fraction) { return std::round(fraction * 10'000) / 10'000; }

void add_place(Json& json, const Place& place) {
  if (place.figure) {
    json["figure"] = *place.figure;
  } else {
    json["line"] = place.position.line;
    json["column"] = place.position.column;
  }
}

Json json_of(const Notice& notice, std::string_view kind, const Answer& answer, Tongue tongue) {
  Json json{{"kind", kind},
            {"code", notice.message.code},
            {"message", notice.what(tongue)},
            {"advice", notice.advice(tongue)}};
  if (answer.source && notice.span) add_place(json, Places(*answer.source).of(*notice.span));
  return json;
}

Json json_of(const vision::Figure& figure, const vision::Picture& picture) {
  Json alternatives = Json::array();
  for (const vision::Alternative& other : figure.alternatives) {
    alternatives.push_back({{"token", other.token}, {"confidence", rounded(other.confidence)}});
  }
  const cv::Rect box = picture.to_shown(figure.box);
  return {{"token", figure.token},
          {"row", figure.row},
          {"box", {box.x, box.y, box.width, box.height}},
          {"shape", name_of(figure.shape)},
          {"color", name_of(figure.color)},
          {"filled", figure.filled},
          {"glyph", or_null(figure.glyph)},
          {"confidence", rounded(figure.confidence)},
          {"alternatives", std::move(alternatives)}};
}

std::string_view status_of(const Scan* scan) {
  if (scan == nullptr) return "unreadable";
  if (scan->reading.status == vision::Status::Empty) return "empty";
  return scan->reading.status == vision::Status::Ok ? "ok" : "unsure";
}

void add_reading(Line& line, const Answer& answer, Tongue tongue) {
  const Scan* scan = answer.scan();
  const Scan nothing;
  const Scan& seen = scan != nullptr ? *scan : nothing;
  line.add("page", answer.label.page);
  line.add("status", status_of(scan));
  line.add("program", seen.reading.program);
  line.add_array("figures", seen.reading.figures,
                 [&](const vision::Figure& figure) { return text_of(json_of(figure, seen.picture)); });
  line.add_array("warnings", seen.warnings,
                 [&](const Notice& warning) { return text_of(json_of(warning, "doubt", answer, tongue)); });
}

std::string text_of_step(const StepView& view) {
  Json json{{"instruction", view.instruction}, {"stack", Json::array()}, {"token", view.token}};
  for (const lang::Value value : view.step->stack) json["stack"].push_back(value.integer());
  add_place(json, view.place);
  if (!view.rpn.empty()) json["rpn"] = view.rpn;
  if (!view.step->printed.empty()) json["printed"] = lines_of(view.step->printed).front();
  return text_of(json);
}

void add_execution(Line& line, const Answer& answer, const Execution& execution, const Arguments& arguments) {
  const lang::Outcome& outcome = execution.outcome;
  const std::optional<lang::Value> result = outcome.result();
  line.add_array("output", lines_of(outcome.output), [](std::string_view text) { return text_of(text); });
  line.add_array("stack", outcome.stack, [](lang::Value value) { return to_string(value); });
  line.add("result", result ? Json(result->integer()) : Json());
  line.add("steps", outcome.steps);
  if (!arguments.trace) return;
  std::vector<StepView> steps;
  if (answer.source) steps = view_steps(*answer.source, execution, arguments.run.stack, arguments.tongue);
  line.add_array("trace", steps, text_of_step);
  line.add("trace_cut", outcome.trace.size() < outcome.steps);
}

Json json_of(const Answer::Drawing& drawing) {
  Json renames = Json::object();
  for (const auto& rename : drawing.transcript.renames) renames[rename.from] = rename.to;
  return {{"written", drawing.file}, {"drawn", drawing.transcript.text()}, {"renames", std::move(renames)}};
}

Json json_of(const evaluator::Failure& failure) {
  Json json{{"file", failure.file}, {"outcome", evaluator::name_of(failure.outcome)}};
  if (failure.outcome == evaluator::Outcome::WrongShapes) {
    json.update({{"missed", failure.missed_shapes}, {"extra", failure.extra_shapes}});
  } else {
    json.update({{"drawn", failure.drawn}, {"read", failure.read}});
  }
  return json;
}

}  // namespace

std::string json_line(const Answer& answer, const Arguments& arguments) {
  Line line;
  line.add("file", answer.label.file);
  if (answer.moment) line.add_members({{"frame", answer.moment->frame}, {"mirrored", answer.moment->mirrored}});
  if (!answer.source || answer.source->scan) add_reading(line, answer, arguments.tongue);
  if (answer.execution) add_execution(line, answer, *answer.execution, arguments);
  if (answer.stage) line.add("text", *answer.stage);
  if (answer.drawing) line.add_members(json_of(*answer.drawing));
  line.add("error", answer.error ? json_of(*answer.error, answer.error->kind, answer, arguments.tongue) : Json());
  return std::move(line).finish();
}

std::string json_line(const std::string& set, const evaluator::Tally& tally) {
  Line line;
  line.add_members({{"set", set},
                    {"programs", tally.programs()},
                    {"right", tally.right},
                    {"flagged", tally.flagged},
                    {"silent", tally.silent},
                    {"figures", tally.figures},
                    {"figure_accuracy", tally.figures > 0 ? Json(rounded(tally.figure_accuracy())) : Json()},
                    {"shapes", tally.shapes},
                    {"shapes_found", tally.shapes_found},
                    {"shapes_extra", tally.shapes_extra},
                    {"failed_tags", tally.failed_tags}});
  line.add_array("confusions", evaluator::commonest_first(tally.confusions), [](const auto& entry) {
    return text_of(
        {{"drawn", or_null(entry.first.drawn)}, {"read", or_null(entry.first.read)}, {"count", entry.second}});
  });
  line.add_array("failures", tally.failures,
                 [](const evaluator::Failure& failure) { return text_of(json_of(failure)); });
  return std::move(line).finish();
}

std::string json_line_for_camera(const std::string& source, const std::string& name) {
  Line line;
  line.add_members({{"source", source}, {"name", name}});
  return std::move(line).finish();
}

std::string json_line_for_written(const std::string& file) {
  Line line;
  line.add("written", file);
  return std::move(line).finish();
}

}  // namespace shapelang::cli
