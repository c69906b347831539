#include "cli/web/scripts.hpp"

#include <algorithm>
#include <utility>

#include "cli/core/http/rejection.hpp"
#include "cli/core/io/text.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/text.hpp"
#include "cli/web/catalogue.hpp"
#include "cli/web/fields.hpp"
#include "lang/base/unicode.hpp"
#include "lang/front_ends.hpp"
#include "lang/session.hpp"

namespace shapelang::cli::web {
namespace {

constexpr std::size_t kLongestMarked = 400;  // In bytes of a token.
constexpr int kDeepestJson = 2;

bool is_offered(lang::Language language, bool all_languages) {
  return all_languages || language != lang::Language::Mango;
}

[[noreturn]] void reject_field(const std::string& name) {
  throw http::Rejection(http::Status::BadRequest, messages::kBadParameter, {name});
}

std::string text_in(const Json& value, const std::string& name) {
  if (!value.is_string()) reject_field(name);
  return decode_text(value.get<std::string>()).value_or(value.get<std::string>());
}

/// Places in the program that the page shows, which follows the unseen entry in the session's source.
class Marker {
 public:
  Marker(std::string_view source, std::size_t start) : text_(source.substr(start)), start_(start), locator_(text_) {}

  void mark(Json& json, lang::Span span) const {
    if (span.offset < start_) return;
    const lang::Position position = locator_.position_at(span.offset - start_);
    const std::string_view token =
        text_.substr(span.offset - start_, std::min<std::size_t>(span.length, kLongestMarked));
    json.update({{"line", position.line}, {"column", position.column}, {"length", lang::count_characters(token)}});
  }

 private:
  std::string_view text_;
  std::size_t start_;
  lang::Locator locator_;
};

Json json_of(std::span<const lang::FrameView::Variable> variables) {
  Json json = Json::array();
  for (const auto& [name, value] : variables) json.push_back({{"name", name}, {"value", value}});
  return json;
}

Json json_of(const std::vector<lang::FrameView>& frames) {
  Json json = Json::array();
  for (const lang::FrameView& frame : frames) {
    json.push_back({{"function", frame.function}, {"depth", frame.depth}, {"variables", json_of(frame.variables)}});
  }
  return json;
}

/// A line is done when the program goes to another, or back along it, or into or out of a call.
bool ends_line(std::span<const StepView> views, std::size_t index) {
  if (index + 1 == views.size()) return true;
  const lang::Step& step = *views[index].step;
  const std::size_t depth_before = index > 0 ? views[index - 1].step->depth : 0;
  return views[index + 1].place.position.line != views[index].place.position.line || step.next <= step.address ||
         step.depth != depth_before;
}

Json trace_of(const Source& source, const Execution& execution, const Script& script, const Marker& marker,
              Locale locale) {
  Json trace = Json::array();
  if (!execution.program) return trace;
  const std::vector<StepView> views = view_steps(source, execution, {}, locale);
  auto answer = script.input.begin();
  for (std::size_t index = 0; index < views.size(); ++index) {
    const lang::Step& step = *views[index].step;
    Json& json = trace.emplace_back(fields_of(views[index]));
    marker.mark(json, views[index].span);
    if (ends_line(views, index)) json["ends_line"] = true;
    if (index == 0 || step.frames != views[index - 1].step->frames) json["frames"] = json_of(*step.frames);
    if (execution.program->code[step.address].opcode == lang::Opcode::Read) {
      json["printed"] = step.printed + *answer++;
    } else if (!step.printed.empty()) {
      json["printed"] = without_line_end(step.printed);
    }
  }
  return trace;
}

Json json_of(const lang::Diagnostic& error, lang::Language language, const Marker& marker, Locale locale) {
  const Notice notice = notice_of(error, language);
  Json json = fields_for_the_page(notice, locale);
  if (notice.span) marker.mark(json, *notice.span);
  for (const lang::Call& call : std::span(notice.calls).first(std::min(notice.calls.size(), kMostCallsTold))) {
    marker.mark(json["calls"].emplace_back(cli::fields_of(call)), call.site);
  }
  return json;
}

}  // namespace

Script script_in(std::string_view body, bool all_languages) {
  // Copying a deeply nested value would overflow the native stack.
  const auto is_shallow = [](int depth, Json::parse_event_t /*event*/, const Json& /*value*/) {
    if (depth > kDeepestJson) reject_field("body");
    return true;
  };
  Json json = Json::parse(body, is_shallow, false);
  if (!json.is_object()) reject_field("body");
  const auto languages = lang::text::text_languages();
  const auto named = std::ranges::find(languages, text_in(json["lang"], "lang"), &lang::text::TextLanguage::name);
  if (named == languages.end()) reject_field("lang");
  if (!is_offered(named->language, all_languages)) {
    throw http::Rejection(http::Status::Forbidden, messages::kLanguageNotOffered, {std::string(named->title)});
  }
  Script script{named->language};
  script.program = text_in(json["program"], "program");
  script.before = text_in(json.value("before", Json("")), "before");
  const Json input = json.value("input", Json::array());
  if (!input.is_array()) reject_field("input");
  for (const Json& line : input) script.input.push_back(text_in(line, "input"));
  return script;
}

std::string languages_reply(bool all_languages) {
  Json languages = Json::array();
  for (const lang::text::TextLanguage& each : lang::text::text_languages()) {
    if (!is_offered(each.language, all_languages)) continue;
    Json spellings = Json::array();
    const lang::text::Vocabulary vocabulary = each.front_end.vocabulary;
    for (const lang::text::Spelling& spelling : vocabulary) {
      if (spelling.text == spelling_of(spelling.symbol, vocabulary)) spellings.push_back(spelling.text);
    }
    languages.push_back({{"lang", each.name}, {"title", each.title}, {"vocabulary", std::move(spellings)}});
  }
  return reply_of({{"languages", std::move(languages)}});
}

std::string script_reply(const Script& script, lang::RunOptions options, Locale locale) {
  // An answer is echoed after its question, as a terminal would.
  std::string output;
  auto answer = script.input.end();
  options.language = script.language;
  options.trace_frames = true;
  options.on_output = [&](std::string_view text) { output += text; };
  options.on_input = [&](std::string_view /*prompt*/) -> std::optional<std::string> {
    if (answer == script.input.end()) return std::nullopt;
    output += *answer + '\n';
    return *answer++;
  };
  lang::Session session(std::move(options));
  Execution execution;
  if (!script.before.empty()) execution.outcome.error = session.enter(script.before).error;
  const std::size_t start = session.source().size();
  if (!execution.outcome.error) {
    output.clear();
    answer = script.input.begin();
    execution.outcome = session.enter(script.program);
    if (session.has_run()) execution.program = *session.program();
  }

  const lang::Outcome& outcome = execution.outcome;
  const Source source{std::string(session.source()), script.language};
  const Marker marker(source.text(), start);
  Json functions = Json::array();
  for (const lang::Session::Definition& function : session.functions()) {
    functions.push_back({{"name", function.name}, {"head", function.head}, {"text", function.text}});
  }
  return reply_of({{"listing", listing_of(execution.program)},
                   {"trace", trace_of(source, execution, script, marker, locale)},
                   {"steps", outcome.steps},
                   {"output", lines_of(output)},
                   {"functions", std::move(functions)},
                   {"variables", json_of(session.variables())},
                   {"error", outcome.error ? json_of(*outcome.error, script.language, marker, locale) : Json()}});
}

}  // namespace shapelang::cli::web
