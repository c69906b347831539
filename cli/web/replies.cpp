#include "cli/web/replies.hpp"

#include <array>

#include "cli/core/catalogue/words.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/steps.hpp"
#include "cli/web/fields.hpp"
#include "cli/web/pictures.hpp"

namespace shapelang::cli::web {
namespace {

void add_figures(Json& json, lang::Span span, std::span<const Tile> tiles) {
  const std::span<const Tile> under = tiles_under(span, tiles);
  if (under.empty()) return;
  json["figure"] = under.data() - tiles.data();
  json["figure_count"] = under.size();
}

Json trace_of(const Source& source, std::span<const Tile> tiles, const Execution& execution, Locale locale) {
  Json trace = Json::array();
  if (!execution.program) return trace;
  std::span<const lang::Value> before;
  const std::vector<StepView> views = view_steps(source, execution, before, locale);
  const bool has_functions = execution.program->functions.size() > 1;
  for (const StepView& view : views) {
    const lang::Step& step = *view.step;
    Json json = fields_of(view);
    add_figures(json, view.span, tiles);
    if (has_functions) add_frames(json, views, trace.size());
    if (!view.rpn.empty()) json["rpn"] = view.rpn;
    if (!step.printed.empty()) json["printed"] = lines_of(step.printed).front();
    const lang::Instruction& instruction = execution.program->code[step.address];
    if (instruction.opcode == lang::Opcode::Store && step.depth == 0) {
      json["stored"] = {{"name", execution.program->variables[instruction.operand]},
                        {"value", to_string(before.back())}};
    }
    trace.push_back(std::move(json));
    before = step.stack;
  }
  return trace;
}

Json figures_of(const vision::Reading& reading, const vision::Picture& picture) {
  Json figures = Json::array();
  for (const vision::Figure& figure : reading.figures) {
    figures.push_back({{"token", figure.token},
                       {"glyph", figure.glyph ? Json(*figure.glyph) : Json()},
                       {"row", figure.row},
                       {"apart", figure.apart},
                       {"box", box_of(figure.box, picture)},
                       {"confidence", rounded(figure.confidence)},
                       {"alternatives", alternatives_of(figure)}});
  }
  return figures;
}

Json json_of(const Scan& scan, Locale locale) {
  const vision::Reading& reading = scan.reading;
  Json warnings = Json::array();
  for (const Notice& warning : scan.warnings) {
    Json& doubt = warnings.emplace_back(fields_for_the_page(warning, locale));
    doubt["kind"] = "doubt";
    if (const auto figure = warning.span ? vision::figure_at(reading, warning.span->offset) : std::nullopt) {
      doubt["figure"] = *figure;
    }
  }
  const std::optional<Notice> objection = objection_to(scan, true);
  Json json{
      {"status", name_of(reading.status)}, {"size", {scan.picture.shown_size.width, scan.picture.shown_size.height}},
      {"program", reading.program},        {"figures", figures_of(reading, scan.picture)},
      {"warnings", std::move(warnings)},   {"error", objection ? fields_for_the_page(*objection, locale) : Json()}};
  json.update(page_fields_of(reading, scan.picture));
  return json;
}

}  // namespace

std::string error_reply(const Notice& notice, Locale locale) {
  return reply_of({{"error", fields_for_the_page(notice, locale)}});
}

std::string alphabets_reply() {
  Json figures = Json::array();
  for (const vision::Design& design : vision::designs()) {
    if (&design != vision::find_design(design.token, design.alphabet)) continue;
    figures.push_back({{"token", design.token},
                       {"alphabet", design.alphabet == vision::Alphabet::Plain ? "plain" : "inscribed"},
                       {"shape", name_of(design.shape)},
                       {"color", name_of(design.color)},
                       {"filled", design.fill != vision::Fill::Hollow},
                       {"in_deck", design.in_deck},
                       {"picture", picture_url(design)}});
  }
  return reply_of({{"figures", std::move(figures)}});
}

std::string translations_reply() {
  // Every language's rule goes by the last two digits, once past the first hundred.
  constexpr std::uint64_t kCountsListed = 200;
  Json languages = Json::array();
  for (const Locale locale : Locale::all()) {
    Json messages = Json::object();
    Json forms = Json::array();
    if (const Translations* translations = locale.translations()) {
      for (std::uint64_t count = 0; count < kCountsListed; ++count) forms.push_back(translations->plural_form(count));
      for (std::size_t index = 0; index < translations->size(); ++index) {
        const Translations::Entry entry = translations->at(index);
        if (!entry.key.empty()) messages[std::string(entry.key)] = entry.forms;
      }
    }
    languages.push_back({{"code", locale.code()},
                         {"name", words::kOwnName.in(locale)},
                         {"plural_forms", std::move(forms)},
                         {"messages", std::move(messages)}});
  }
  return reply_of({{"translations", std::move(languages)}});
}

std::string run_reply(const Source& source, std::span<const Tile> tiles, const Execution& execution, Locale locale) {
  Json figures = Json::array();
  for (const Tile& tile : tiles) figures.push_back({{"token", tile.token}, {"row", tile.row}, {"apart", tile.apart}});
  Json error;
  if (execution.error) error = fields_for_the_page(*execution.error, locale);
  if (execution.error && execution.error->span) {
    const lang::Position position = Places(source).of(*execution.error->span).position;
    error.update({{"line", position.line}, {"column", position.column}});
    add_figures(error, *execution.error->span, tiles);
  }
  const lang::Outcome& outcome = execution.outcome;
  const std::optional<lang::Value> result = outcome.result();
  return reply_of({{"figures", std::move(figures)},
                   {"listing", listing_of(execution.program)},
                   {"trace", trace_of(source, tiles, execution, locale)},
                   {"steps", outcome.steps},
                   {"output", lines_of(outcome.output)},
                   {"result", result ? Json(to_string(*result)) : Json()},
                   {"error", std::move(error)}});
}

std::string read_reply(const Scan& scan, bool with_preview, Locale locale) {
  Json json = json_of(scan, locale);
  if (with_preview) json["preview"] = preview_url(scan.picture.pixels);
  return reply_of(json);
}

std::string live_reply(const vision::Tracking& tracking, const vision::Picture& frame, const ScanOptions& options,
                       Locale locale) {
  static constexpr std::array kPhases{"empty", "settling", "covered", "partly-out", "unsure", "settled"};
  Json verdict;
  if (!tracking.verdicts.empty()) {
    const vision::Verdict& last = tracking.verdicts.back();
    Scan scan = scan_frame(frame.pixels, last.reading, last.mirror_unclear, options);
    scan.picture = frame;
    verdict = json_of(scan, locale);
  }
  Json json{{"phase", kPhases.at(static_cast<std::size_t>(tracking.phase))},
            {"figures", figures_of(tracking.reading, frame)},
            {"settled", tracking.settled ? figures_of(*tracking.settled, frame) : Json()},
            {"verdict", std::move(verdict)}};
  json.update(page_fields_of(tracking.reading, frame));
  return reply_of(json);
}

}  // namespace shapelang::cli::web
