#include "cli/core/report/json.hpp"

#include "cli/core/printable.hpp"
#include "cli/core/report/json_line.hpp"
#include "cli/core/report/steps.hpp"

namespace shapelang::cli {
namespace {

void add_place(Json& json, const Place& place) {
  if (place.figure) {
    json["figure"] = *place.figure;
  } else {
    json["line"] = place.position.line;
    json["column"] = place.position.column;
  }
}

Json json_of(const Notice& notice, std::string_view kind, const Answer& answer, Locale locale) {
  Json json = fields_of(notice, locale);
  json["kind"] = kind;
  if (!answer.source || !notice.span) return json;
  const Places places(*answer.source);
  add_place(json, places.of(*notice.span));
  for (const lang::Call& call : notice.calls)
    add_place(json["calls"].emplace_back(fields_of(call)), places.of(call.site));
  return json;
}

Json json_of(const vision::Figure& figure, const vision::Picture& picture) {
  return {{"token", figure.token},
          {"row", figure.row},
          {"box", box_of(figure.box, picture)},
          {"shape", name_of(figure.shape)},
          {"color", name_of(figure.color)},
          {"filled", figure.filled},
          {"glyph", or_null(figure.glyph)},
          {"confidence", rounded(figure.confidence)},
          {"alternatives", alternatives_of(figure)}};
}

/// A number as a number, and any other value in words.
Json json_of(lang::Value value, const lang::Outcome& outcome) {
  if (value.is(lang::Kind::Integer)) return value.integer();
  return value.is_any(lang::kNumberKinds) ? Json::parse(to_string(value)) : Json(outcome.show(value));
}

void add_reading(JsonLine& line, const Answer& answer, Locale locale) {
  const Scan* scan = answer.scan();
  const Scan nothing;
  const Scan& seen = scan != nullptr ? *scan : nothing;
  line.add("page", answer.label.page);
  line.add("status", scan != nullptr ? name_of(scan->reading.status) : "unreadable");
  line.add("program", seen.reading.program);
  line.add_array("figures", seen.reading.figures,
                 [&](const vision::Figure& figure) { return text_of(json_of(figure, seen.picture)); });
  line.add_members(page_fields_of(seen.reading, seen.picture));
  line.add_array("warnings", seen.warnings,
                 [&](const Notice& warning) { return text_of(json_of(warning, "doubt", answer, locale)); });
}

std::string text_of_step(const StepView& view) {
  Json json{{"instruction", view.instruction}, {"stack", Json::array()}, {"token", view.own_token}};
  for (const lang::Value value : view.step->stack) json["stack"].push_back(json_of(value, *view.outcome));
  add_place(json, view.own_place);
  if (!view.rpn.empty()) json["rpn"] = view.rpn;
  if (!view.step->printed.empty()) json["printed"] = without_line_end(view.step->printed);
  if (view.step->depth > 0) json["calls"] = view.step->depth;
  return text_of(json);
}

void add_execution(JsonLine& line, const Answer& answer, const Execution& execution, const CommonOptions& common) {
  const lang::Outcome& outcome = execution.outcome;
  const std::optional<lang::Value> result = outcome.result();
  line.add_array("output", lines_of(outcome.output), [](std::string_view text) { return text_of(text); });
  line.add_array("stack", outcome.stack, [&](lang::Value value) {
    return value.is(lang::Kind::Integer) ? to_string(value) : text_of(json_of(value, outcome));
  });
  line.add("result", result ? json_of(*result, outcome) : Json());
  line.add("steps", outcome.steps);
  if (execution.note) line.add("note", json_of(*execution.note, execution.note->kind, answer, common.locale));
  if (!common.trace) return;
  std::vector<StepView> steps;
  if (answer.source) steps = view_steps(*answer.source, execution, common.run.stack, common.locale);
  line.add_array("trace", steps, text_of_step);
  line.add("trace_cut", outcome.trace.size() < outcome.steps);
}

Json json_of(const Answer::Drawing& drawing) {
  Json renames = Json::object();
  for (const auto& rename : drawing.transcript.renames) renames[rename.from] = rename.to;
  return {{"written", drawing.file}, {"drawn", drawing.transcript.text()}, {"renames", std::move(renames)}};
}

}  // namespace

std::string json_line(const Answer& answer, const CommonOptions& common) {
  JsonLine line;
  line.add("file", answer.label.file);
  if (answer.moment) line.add("frame", answer.moment->frame);
  if (!answer.source || answer.source->scan) add_reading(line, answer, common.locale);
  if (answer.execution) add_execution(line, answer, *answer.execution, common);
  if (answer.stage) line.add("text", *answer.stage);
  if (answer.drawing) line.add_members(json_of(*answer.drawing));
  line.add("error", answer.error ? json_of(*answer.error, answer.error->kind, answer, common.locale) : Json());
  return std::move(line).finish();
}

std::string json_line_for_camera(const std::string& source, const std::string& name) {
  JsonLine line;
  line.add_members({{"source", source}, {"name", name}});
  return std::move(line).finish();
}

std::string json_line_for_written(const std::string& file) {
  JsonLine line;
  line.add("written", file);
  return std::move(line).finish();
}

}  // namespace shapelang::cli
