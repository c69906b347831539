#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cli/core/http/message.hpp"
#include "cli/web/admission.hpp"
#include "cli/web/settings.hpp"

// What the API's routes are made of. The server has them all, and each module of the static site has some.
namespace shapelang::cli::web {

struct Route {
  std::string_view path;
  const char* method;
  /// Any number of threads may call it at once. What it throws is for `refusal`.
  std::function<http::Response(const http::Request&, Locale)> answer;
};

using Routes = std::vector<Route>;

/// Throws Rejection where no route has the path, or the route has another method.
http::Response dispatch(std::span<const Route> routes, std::string_view path, const http::Request& request,
                        Locale locale);

/// The answer to a request that ended in an exception.
http::Response refusal(const http::Request& request, const std::exception& exception, Locale locale);

http::Response json_response(std::string body);

/// A route whose answer never changes.
Route constant_route(std::string_view path, std::string json);

[[noreturn]] void reject_parameter(const std::string& name);

/// Whether the parameter has the second of two values. The first is the default.
bool is_second(const http::Request& request, const std::string& name, std::string_view first, std::string_view second);

RequestQueue::Limits limits_of(const Settings& settings);

/// With a deadline, besides the limits.
lang::RunOptions options_from_now(const Settings& settings);

/// A request whose body has arrived and whose turn has come.
struct Turn {
  Turn(const http::Request& request, RequestQueue& queue, std::size_t most_bytes);

  /// Throws Rejection where the body is not text.
  std::string text() const;

  RequestQueue::Place place;
  std::string body;
};

}  // namespace shapelang::cli::web
