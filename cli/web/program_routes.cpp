#include "cli/web/program_routes.hpp"

#include <memory>

#include "cli/challenges/trial.hpp"
#include "cli/web/challenges.hpp"
#include "cli/web/pictures.hpp"
#include "cli/web/replies.hpp"
#include "cli/web/scripts.hpp"

namespace shapelang::cli::web {
namespace {

using http::Request;
using http::Response;

class Programs {
 public:
  explicit Programs(Settings settings) : settings_(std::move(settings)), queue_(limits_of(settings_)) {}

  Response run(const Request& request, Locale locale);
  Response script(const Request& request, Locale locale);
  Response draw(const Request& request, Locale locale);
  Response worksheet(const Request& request, Locale locale);
  Response check(const Request& request, Locale locale);

 private:
  Settings settings_;
  RequestQueue queue_;  // Apart from the pictures', so that a class's photos never hold up a click.
};

Response Programs::run(const Request& request, Locale locale) {
  const auto given = challenges::parse_presets(request.parameter("given"));
  if (!given) reject_parameter("given");
  const bool truncate = is_second(request, "truncate", "0", "1");
  const Turn turn(request, queue_, settings_.run.limits.program_bytes);
  const Source source{turn.text()};
  const std::vector<Tile> tiles = tiles_of(source.text(), settings_.scan.read.max_figures);
  lang::RunOptions options = options_from_now(settings_);
  options.trace_frames = true;
  options.truncate = options.truncate || truncate;
  return json_response(run_reply(source, tiles, challenges::execute_with(*given, source, options), locale));
}

Response Programs::script(const Request& request, Locale locale) {
  const Turn turn(request, queue_, settings_.script_bytes);
  const Script script = script_in(turn.body, settings_.all_languages);
  lang::RunOptions options = options_from_now(settings_);
  options.limits.memory_bytes = settings_.script_memory_bytes;
  return json_response(script_reply(script, std::move(options), locale));
}

Response Programs::draw(const Request& request, Locale /*locale*/) {
  using vision::Alphabet;
  const Alphabet alphabet =
      is_second(request, "alphabet", "inscribed", "plain") ? Alphabet::Plain : Alphabet::Inscribed;
  const vision::Paper paper = is_second(request, "paper", "a4", "letter") ? vision::Paper::Letter : vision::Paper::A4;
  const Turn turn(request, queue_, settings_.run.limits.program_bytes);
  const vision::Transcript transcript =
      vision::transcribe(turn.text(), {.alphabet = alphabet, .max_figures = settings_.scan.read.max_figures});
  return printout(transcript, paper);
}

Response Programs::worksheet(const Request& request, Locale /*locale*/) {
  const Turn turn(request, queue_, settings_.run.limits.program_bytes);
  return json_response(worksheet_reply(turn.body));
}

Response Programs::check(const Request& request, Locale locale) {
  const Turn turn(request, queue_, settings_.run.limits.program_bytes);
  return json_response(check_reply(turn.body, settings_.scan.read.max_figures, locale));
}

Response course(const Request& /*request*/, Locale locale) { return json_response(course_reply(locale)); }

}  // namespace

Routes program_routes(const Settings& settings) {
  const auto programs = std::make_shared<Programs>(settings);
  return {
      constant_route("/api/alphabets", alphabets_reply()),
      constant_route("/api/languages", languages_reply(settings.all_languages)),
      constant_route("/api/translations", translations_reply()),
      {"/api/run", "POST", std::bind_front(&Programs::run, programs)},
      {"/api/script", "POST", std::bind_front(&Programs::script, programs)},
      {"/api/draw", "POST", std::bind_front(&Programs::draw, programs)},
      {"/api/course", "GET", course},
      {"/api/worksheet", "POST", std::bind_front(&Programs::worksheet, programs)},
      {"/api/check", "POST", std::bind_front(&Programs::check, programs)},
  };
}

}  // namespace shapelang::cli::web
