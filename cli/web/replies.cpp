#include "cli/web/replies.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <nlohmann/json.hpp>

#include "cli/catalogue/pictures.hpp"
#include "cli/io/printable.hpp"
#include "cli/live/advice.hpp"
#include "cli/report/steps.hpp"
#include "cli/web/catalogue.hpp"
#include "cli/web/pictures.hpp"
#include "lang/assembler/listing.hpp"

namespace shapelang::cli::web {
namespace {

using Json = nlohmann::ordered_json;

// More than a screen has room for. A step that carried its whole stack would make a trace quadratic.
constexpr std::size_t kMostValuesShown = 32;

std::string text_of(const Json& members) {
  Json json{{"schema", 1}};
  json.update(members);
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json json_of(const Notice& original, Tongue tongue) {
  const Notice notice = for_the_page(original);
  return {{"kind", notice.kind},
          {"code", notice.message.code},
          {"message", notice.what(tongue)},
          {"advice", notice.advice(tongue)}};
}

void add_figures(Json& json, lang::Span span, std::span<const Tile> tiles) {
  const std::span<const Tile> under = tiles_under(span, tiles);
  if (under.empty()) return;
  json["figure"] = under.data() - tiles.data();
  json["figure_count"] = under.size();
}

/// Values go as text, since JavaScript's numbers lose the last digits of a large one.
Json top_of(std::span<const lang::Value> stack) {
  Json values = Json::array();
  for (const lang::Value value : stack.last(std::min(stack.size(), kMostValuesShown)))
    values.push_back(to_string(value));
  return values;
}

Json trace_of(const Source& source, std::span<const Tile> tiles, const Execution& execution, Tongue tongue) {
  Json trace = Json::array();
  if (!execution.program) return trace;
  std::span<const lang::Value> before;
  for (const StepView& view : view_steps(source, execution, before, tongue)) {
    const lang::Step& step = *view.step;
    Json json{
        {"address", step.address}, {"log", view.log}, {"stack", top_of(step.stack)}, {"depth", step.stack.size()}};
    add_figures(json, view.span, tiles);
    if (!view.rpn.empty()) json["rpn"] = view.rpn;
    if (!step.printed.empty()) json["printed"] = lines_of(step.printed).front();
    const lang::Instruction& instruction = execution.program->code[step.address];
    if (instruction.opcode == lang::Opcode::Store) {
      json["stored"] = {{"name", execution.program->variables[instruction.operand]},
                        {"value", to_string(before.back())}};
    }
    trace.push_back(std::move(json));
    before = step.stack;
  }
  return trace;
}

Json listing_of(const std::optional<lang::Program>& program) {
  Json lines = Json::array();
  if (!program) return lines;
  const lang::Listing listing(*program);
  for (lang::Address address = 0; address < program->code.size(); ++address) {
    lines.push_back({{"label", listing.label_at(address)}, {"instruction", listing.instruction_at(address)}});
  }
  return lines;
}

Json figures_of(const vision::Reading& reading, const vision::Picture& picture) {
  const auto rounded = [](double fraction) { return std::round(fraction * 1000) / 1000; };
  Json figures = Json::array();
  for (const vision::Figure& figure : reading.figures) {
    Json others = Json::array();
    for (const vision::Alternative& other : figure.alternatives) {
      others.push_back({{"token", other.token}, {"confidence", rounded(other.confidence)}});
    }
    const cv::Rect box = picture.to_shown(figure.box);
    figures.push_back({{"token", figure.token},
                       {"row", figure.row},
                       {"apart", figure.apart},
                       {"box", {box.x, box.y, box.width, box.height}},
                       {"confidence", rounded(figure.confidence)},
                       {"alternatives", std::move(others)}});
  }
  return figures;
}

Json json_of(const Scan& scan, Tongue tongue) {
  const vision::Reading& reading = scan.reading;
  Json warnings = Json::array();
  for (const Notice& warning : scan.warnings) {
    Json& json = warnings.emplace_back(json_of(warning, tongue));
    json["kind"] = "doubt";
    if (const auto figure = warning.span ? vision::figure_at(reading, warning.span->offset) : std::nullopt) {
      json["figure"] = *figure;
    }
  }
  const std::optional<Notice> objection = objection_to(scan, true);
  static constexpr std::array kStatuses{"ok", "unsure", "empty"};
  return {{"status", kStatuses.at(static_cast<std::size_t>(reading.status))},
          {"size", {scan.picture.shown_size.width, scan.picture.shown_size.height}},
          {"program", reading.program},
          {"figures", figures_of(reading, scan.picture)},
          {"warnings", std::move(warnings)},
          {"error", objection ? json_of(*objection, tongue) : Json()}};
}

}  // namespace

Notice for_the_page(Notice notice) {
  if (notice.advice(Tongue::English).find("--") == std::string::npos) return notice;
  const std::string_view code = notice.message.code;
  if (code == messages::kFigureCutOff.code) {
    notice.message.advice = words::kShowTheWholeSheet;
  } else if (notice.kind == "limit" && notice.span) {
    notice.message.advice = words::kLookForALoop;
  } else if (notice.span) {
    notice.message.advice = words::kCheckTheFigure;
  } else {
    notice.message.advice =
        code.find("too-") == std::string_view::npos ? words::kShowTheWholeSheet : words::kMakeItSmaller;
  }
  return notice;
}

std::string error_reply(const Notice& notice, Tongue tongue) { return text_of({{"error", json_of(notice, tongue)}}); }

std::string alphabets_reply() {
  Json figures = Json::array();
  for (const vision::Design& design : vision::designs()) {
    if (&design != vision::find_design(design.token, design.alphabet)) continue;
    figures.push_back({{"token", design.token},
                       {"alphabet", design.alphabet == vision::Alphabet::Plain ? "plain" : "inscribed"},
                       {"shape", name_of(design.shape)},
                       {"color", name_of(design.color)},
                       {"filled", design.fill != vision::Fill::Hollow},
                       {"picture", picture_url(design)}});
  }
  return text_of({{"figures", std::move(figures)}});
}

std::string run_reply(const Source& source, std::span<const Tile> tiles, const Execution& execution, Tongue tongue) {
  Json figures = Json::array();
  for (const Tile& tile : tiles) figures.push_back({{"token", tile.token}, {"row", tile.row}, {"apart", tile.apart}});
  Json error;
  if (execution.error) error = json_of(*execution.error, tongue);
  if (execution.error && execution.error->span) {
    const lang::Position position = Places(source).of(*execution.error->span).position;
    error.update({{"line", position.line}, {"column", position.column}});
    add_figures(error, *execution.error->span, tiles);
  }
  const lang::Outcome& outcome = execution.outcome;
  const std::optional<lang::Value> result = outcome.result();
  return text_of({{"figures", std::move(figures)},
                  {"listing", listing_of(execution.program)},
                  {"trace", trace_of(source, tiles, execution, tongue)},
                  {"steps", outcome.steps},
                  {"output", lines_of(outcome.output)},
                  {"result", result ? Json(to_string(*result)) : Json()},
                  {"error", std::move(error)}});
}

std::string read_reply(const Scan& scan, bool with_preview, Tongue tongue) {
  Json json = json_of(scan, tongue);
  if (with_preview) json["preview"] = preview_url(scan.picture.pixels);
  return text_of(json);
}

std::string live_reply(const vision::Tracking& tracking, const vision::Picture& frame, const ScanOptions& options,
                       Tongue tongue) {
  static constexpr std::array kPhases{"empty", "settling", "covered", "partly-out", "unsure", "settled"};
  Json verdict;
  if (!tracking.verdicts.empty()) {
    const vision::Verdict& last = tracking.verdicts.back();
    Scan scan = live::scan_frame(frame.pixels, last.reading, last.mirror_unclear, options);
    scan.picture = frame;
    verdict = json_of(scan, tongue);
  }
  return text_of({{"phase", kPhases.at(static_cast<std::size_t>(tracking.phase))},
                  {"figures", figures_of(tracking.reading, frame)},
                  {"settled", tracking.settled ? figures_of(*tracking.settled, frame) : Json()},
                  {"verdict", std::move(verdict)}});
}

}  // namespace shapelang::cli::web
