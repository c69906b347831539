#include "cli/web/site.hpp"

#include <algorithm>
#include <array>
#include <chrono>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/http/body.hpp"
#include "cli/core/http/guard.hpp"
#include "cli/core/http/rejection.hpp"
#include "cli/core/io/text.hpp"
#include "cli/web/assets.hpp"
#include "cli/web/catalogue.hpp"
#include "cli/web/replies.hpp"
#include "cli/web/scripts.hpp"
#include "vision/decode/error.hpp"
#include "vision/draw/error.hpp"
#include "vision/draw/program.hpp"

namespace shapelang::cli::web {
namespace {

using http::Rejection;
using http::Request;
using http::Response;
using http::Status;

constexpr std::size_t kMostFrameBytes = 4 * lang::kMebibyte;
constexpr std::int64_t kMostFramePixels = 4'000'000;  // A tracker holds a dozen frames or so.
constexpr std::size_t kLongestCameraName = 64;

Response json(std::string body) { return {.content_type = "application/json", .body = std::move(body)}; }

[[noreturn]] void reject_parameter(const std::string& name) {
  throw Rejection(Status::BadRequest, messages::kBadParameter, {name});
}

/// Whether the parameter has the second of two values. The first is the default.
bool is_second(const Request& request, const std::string& name, std::string_view first, std::string_view second) {
  const std::string value = request.parameter(name);
  if (!value.empty() && value != first && value != second) reject_parameter(name);
  return value == second;
}

std::string admitted_path(const Request& request, const Settings& settings) {
  http::check_host_and_origin(request, settings.hosts);
  std::optional<std::string> path = http::path_below(request, settings.token);
  if (!path) throw Rejection(Status::Forbidden, messages::kWrongToken);
  return *std::move(path);
}

/// A request whose body has arrived and whose turn has come.
struct Turn {
  Turn(const Request& request, RequestQueue& queue, std::size_t most_bytes)
      : place(queue, http::announced_length(request, most_bytes)), body(http::read_body(request, most_bytes)) {
    place.wait_for_turn();
  }

  std::string text() const {
    std::optional<std::string> decoded = decode_text(body);
    if (!decoded) throw Rejection(Status::WrongMedia, messages::kNotText);
    return *std::move(decoded);
  }

  /// A PDF is refused because drawing its page can take any time, and cannot be stopped.
  vision::Document photo() {
    if (vision::detect_format(body) == vision::Format::Pdf) throw Rejection(Status::WrongMedia, messages::kNotAPhoto);
    return vision::Document::from_bytes(std::move(body));
  }

  RequestQueue::Place place;
  std::string body;
};

Status status_of(const std::exception& exception) {
  if (const auto* rejection = dynamic_cast<const Rejection*>(&exception)) return rejection->status;
  if (const auto* error = dynamic_cast<const vision::DecodeError*>(&exception)) {
    return error->kind == vision::DecodeError::Kind::TooLarge ? Status::TooLarge : Status::WrongMedia;
  }
  return dynamic_cast<const vision::DrawError*>(&exception) != nullptr ? Status::Unprocessable : Status::Fault;
}

Response refusal(const Request& request, const std::exception& exception, Locale locale) {
  const Notice notice = notice_of(exception);
  const Status status = status_of(exception);
  Response response = json(error_reply(notice, locale));
  // A person may have typed an address outside the API.
  if (request.path.find("/api/") == std::string::npos) {
    response = {.content_type = "text/plain; charset=utf-8",
                .body = notice.what(locale) + '\n' + notice.advice(locale)};
  }
  response.status = static_cast<int>(status);
  if (status == Status::Unavailable) response.headers.emplace_back("Retry-After", "2");
  if (status == Status::WrongMethod) response.headers.emplace_back("Allow", notice.details.at(0));
  return response;
}

Response asset(const Request& request, std::string_view path) {
  const std::string_view name = path == "/" ? "index.html" : path.substr(1);
  const auto found = std::ranges::find(assets(), name, &Asset::name);
  if (found == assets().end()) throw Rejection(Status::NotFound, messages::kNoSuchRoute);
  http::expect_method(request, "GET");
  std::string type = "image/svg+xml";
  if (name.ends_with(".html")) type = "text/html; charset=utf-8";
  if (name.ends_with(".css")) type = "text/css; charset=utf-8";
  if (name.ends_with(".js")) type = "text/javascript; charset=utf-8";
  return {.content_type = type, .body = std::string(found->bytes)};
}

/// With a deadline, besides the limits.
lang::RunOptions options_from_now(const Settings& settings) {
  lang::RunOptions options = settings.run;
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(settings.seconds);
  options.on_progress = [deadline, seconds = settings.seconds] {
    if (std::chrono::steady_clock::now() < deadline) return;
    throw Rejection(Status::Unavailable, messages::kTookTooLong, {std::to_string(seconds)});
  };
  return options;
}

RequestQueue::Limits limits_of(const Settings& settings) {
  return {settings.jobs, settings.queue_length, settings.waiting_bytes, std::chrono::seconds(settings.seconds)};
}

}  // namespace

Site::Site(Settings settings, Recognizer recognize, Locale locale)
    : settings_(std::move(settings)),
      recognize_(std::move(recognize)),
      locale_(locale),
      alphabets_(alphabets_reply()),
      languages_(languages_reply(settings_.all_languages)),
      translations_(translations_reply()),
      pictures_(limits_of(settings_)),
      programs_(limits_of(settings_)),
      cameras_(settings_.cameras, [this](const cv::Mat& frame) { return recognize_(frame, settings_.scan.read); }) {}

Response Site::answer(const Request& request) {
  const Locale locale = Locale::named(request.parameter("language")).value_or(locale_);
  Response response;
  try {
    cameras_.close_quiet_ones();
    response = route(request, admitted_path(request, settings_), locale);
  } catch (const std::exception& exception) {
    response = refusal(request, exception, locale);
  }
  http::add_safety_headers(response);
  return response;
}

Response Site::route(const Request& request, std::string_view path, Locale locale) {
  struct Route {
    std::string_view path;
    const char* method;
    Response (Site::*answer)(const Request&, Locale);
  };
  static constexpr std::array kRoutes{Route{"/api/alphabets", "GET", &Site::alphabets},
                                      Route{"/api/run", "POST", &Site::run},
                                      Route{"/api/languages", "GET", &Site::languages},
                                      Route{"/api/script", "POST", &Site::script},
                                      Route{"/api/draw", "POST", &Site::draw},
                                      Route{"/api/read", "POST", &Site::read},
                                      Route{"/api/live", "POST", &Site::live},
                                      Route{"/api/live/stop", "POST", &Site::stop_live},
                                      Route{"/api/translations", "GET", &Site::translations}};
  // The page's own addresses are relative, and need the slash after the token.
  if (path.empty())
    return {static_cast<int>(Status::Moved), "text/plain", "", {{"Location", '/' + settings_.token + '/'}}};
  const auto* found = std::ranges::find(kRoutes, path, &Route::path);
  if (path == "/mango.js" && !settings_.all_languages) throw Rejection(Status::NotFound, messages::kNoSuchRoute);
  if (found == kRoutes.end()) return asset(request, path);
  http::expect_method(request, found->method);
  return (this->*found->answer)(request, locale);
}

Response Site::alphabets(const Request& /*request*/, Locale /*locale*/) { return json(alphabets_); }

Response Site::run(const Request& request, Locale locale) {
  const Turn turn(request, programs_, settings_.run.limits.program_bytes);
  const Source source{turn.text()};
  const std::vector<Tile> tiles = tiles_of(source.text(), settings_.scan.read.max_figures);
  return json(run_reply(source, tiles, execute(source, options_from_now(settings_), false), locale));
}

Response Site::languages(const Request& /*request*/, Locale /*locale*/) { return json(languages_); }

Response Site::translations(const Request& /*request*/, Locale /*locale*/) { return json(translations_); }

Response Site::script(const Request& request, Locale locale) {
  const Turn turn(request, programs_, settings_.script_bytes);
  const Script script = script_in(turn.body, settings_.all_languages);
  lang::RunOptions options = options_from_now(settings_);
  options.limits.memory_bytes = settings_.script_memory_bytes;
  return json(script_reply(script, std::move(options), locale));
}

Response Site::draw(const Request& request, Locale /*locale*/) {
  using vision::Alphabet;
  const Alphabet alphabet =
      is_second(request, "alphabet", "inscribed", "plain") ? Alphabet::Plain : Alphabet::Inscribed;
  const vision::Paper paper = is_second(request, "paper", "a4", "letter") ? vision::Paper::Letter : vision::Paper::A4;
  const Turn turn(request, programs_, settings_.run.limits.program_bytes);
  const vision::Transcript transcript =
      vision::transcribe(turn.text(), {.alphabet = alphabet, .max_figures = settings_.scan.read.max_figures});
  return {.content_type = "application/pdf",
          .body = vision::draw_program(transcript, vision::OutputFormat::Pdf, {.paper = paper})};
}

Response Site::read(const Request& request, Locale locale) {
  const bool with_preview = is_second(request, "preview", "0", "1");
  Turn turn(request, pictures_, settings_.upload_bytes);
  return json(read_reply(scan_page(turn.photo(), 0, recognize_, settings_.scan), with_preview, locale));
}

Response Site::live(const Request& request, Locale locale) {
  const std::string camera = request.parameter("camera");
  if (camera.empty() || camera.size() > kLongestCameraName) reject_parameter("camera");
  const std::optional<lang::Value> time = lang::parse_value(request.parameter("milliseconds"));
  if (!time || time->integer() < 0) reject_parameter("milliseconds");
  const bool insist = is_second(request, "insist", "0", "1");
  Turn turn(request, pictures_, std::min(kMostFrameBytes, settings_.upload_bytes));
  const vision::Picture frame =
      turn.photo().page(0, {.max_pixels = std::min(kMostFramePixels, settings_.scan.decode.max_pixels)});
  const vision::Tracking tracking =
      cameras_.see(camera, {frame.pixels, static_cast<double>(time->integer()) / 1000}, insist);
  return json(live_reply(tracking, frame, settings_.scan, locale));
}

Response Site::stop_live(const Request& request, Locale /*locale*/) {
  cameras_.close(request.parameter("camera"));
  return json(R"({"schema":1})");
}

}  // namespace shapelang::cli::web
