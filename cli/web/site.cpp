#include "cli/web/site.hpp"

#include <algorithm>

#include "cli/core/http/guard.hpp"
#include "cli/core/http/rejection.hpp"
#include "cli/web/assets.hpp"
#include "cli/web/catalogue.hpp"
#include "cli/web/program_routes.hpp"

namespace shapelang::cli::web {
namespace {

using http::Rejection;
using http::Request;
using http::Response;
using http::Status;

std::string admitted_path(const Request& request, const Settings& settings) {
  http::check_host_and_origin(request, settings.hosts);
  std::optional<std::string> path = http::path_below(request, settings.token);
  if (!path) throw Rejection(Status::Forbidden, messages::kWrongToken);
  return *std::move(path);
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

}  // namespace

Site::Site(Settings settings, Recognizer recognize, Locale locale)
    : settings_(std::move(settings)),
      locale_(locale),
      pictures_(settings_, std::move(recognize)),
      routes_(program_routes(settings_)) {
  std::ranges::move(pictures_.routes(), std::back_inserter(routes_));
}

Response Site::answer(const Request& request) {
  const Locale locale = Locale::named(request.parameter("language")).value_or(locale_);
  Response response;
  try {
    pictures_.close_quiet_cameras();
    response = route(request, admitted_path(request, settings_), locale);
  } catch (const std::exception& exception) {
    response = refusal(request, exception, locale);
  }
  http::add_safety_headers(response);
  return response;
}

Response Site::route(const Request& request, std::string_view path, Locale locale) {
  // The page's own addresses are relative, and need the slash after the token.
  if (path.empty())
    return {static_cast<int>(Status::Moved), "text/plain", "", {{"Location", '/' + settings_.token + '/'}}};
  if (path == "/mango.js" && !settings_.all_languages) throw Rejection(Status::NotFound, messages::kNoSuchRoute);
  return path.starts_with("/api/") ? dispatch(routes_, path, request, locale) : asset(request, path);
}

}  // namespace shapelang::cli::web
