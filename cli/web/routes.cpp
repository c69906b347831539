#include "cli/web/routes.hpp"

#include <algorithm>
#include <chrono>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/http/body.hpp"
#include "cli/core/http/guard.hpp"
#include "cli/core/http/rejection.hpp"
#include "cli/core/io/text.hpp"
#include "cli/web/catalogue.hpp"
#include "cli/web/replies.hpp"
#include "vision/decode/error.hpp"
#include "vision/draw/error.hpp"

namespace shapelang::cli::web {
namespace {

using http::Rejection;
using http::Request;
using http::Response;
using http::Status;

Status status_of(const std::exception& exception) {
  if (const auto* rejection = dynamic_cast<const Rejection*>(&exception)) return rejection->status;
  if (const auto* error = dynamic_cast<const vision::DecodeError*>(&exception)) {
    return error->kind == vision::DecodeError::Kind::TooLarge ? Status::TooLarge : Status::WrongMedia;
  }
  return dynamic_cast<const vision::DrawError*>(&exception) != nullptr ? Status::Unprocessable : Status::Fault;
}

}  // namespace

Response dispatch(std::span<const Route> routes, std::string_view path, const Request& request, Locale locale) {
  const auto found = std::ranges::find(routes, path, &Route::path);
  if (found == routes.end()) throw Rejection(Status::NotFound, messages::kNoSuchRoute);
  http::expect_method(request, found->method);
  return found->answer(request, locale);
}

Response refusal(const Request& request, const std::exception& exception, Locale locale) {
  const Notice notice = notice_of(exception);
  const Status status = status_of(exception);
  Response response = json_response(error_reply(notice, locale));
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

Response json_response(std::string body) { return {.content_type = "application/json", .body = std::move(body)}; }

Route constant_route(std::string_view path, std::string json) {
  return {path, "GET", [json = std::move(json)](const Request&, Locale) { return json_response(json); }};
}

void reject_parameter(const std::string& name) { throw Rejection(Status::BadRequest, messages::kBadParameter, {name}); }

bool is_second(const Request& request, const std::string& name, std::string_view first, std::string_view second) {
  const std::string value = request.parameter(name);
  if (!value.empty() && value != first && value != second) reject_parameter(name);
  return value == second;
}

RequestQueue::Limits limits_of(const Settings& settings) {
  return {settings.jobs, settings.queue_length, settings.waiting_bytes, std::chrono::seconds(settings.seconds)};
}

lang::RunOptions options_from_now(const Settings& settings) {
  lang::RunOptions options = settings.run;
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(settings.seconds);
  options.on_progress = [deadline, seconds = settings.seconds] {
    if (std::chrono::steady_clock::now() < deadline) return;
    throw Rejection(Status::Unavailable, messages::kTookTooLong, {std::to_string(seconds)});
  };
  return options;
}

Turn::Turn(const Request& request, RequestQueue& queue, std::size_t most_bytes)
    : place(queue, http::announced_length(request, most_bytes)), body(http::read_body(request, most_bytes)) {
  place.wait_for_turn();
}

std::string Turn::text() const {
  std::optional<std::string> decoded = decode_text(body);
  if (!decoded) throw Rejection(Status::WrongMedia, messages::kNotText);
  return *std::move(decoded);
}

}  // namespace shapelang::cli::web
