#include "cli/site/exchange.hpp"

#include "cli/core/report/fields.hpp"
#include "cli/site/host.hpp"

namespace shapelang::cli::site {
namespace {

http::Request request_from_host() {
  const Json head = Json::parse(bytes_from_host("head"));
  return {.method = head.at("method"),
          .path = head.at("path"),
          .query = head.at("query"),
          .headers = {{"content-length", head.at("length")}},
          .read_body = [](const http::Sink& sink) {
            sink(bytes_from_host("body"));
            return true;
          }};
}

}  // namespace

std::string bytes_from_host(const char* name) {
  std::string bytes(host_size_of(name), '\0');
  host_copy(name, bytes.data());
  return bytes;
}

void answer_host(const web::Routes& routes) {
  const http::Request request = request_from_host();
  const Locale locale = Locale::named(request.parameter("language")).value_or(Locale());
  http::Response response;
  try {
    response = web::dispatch(routes, request.path, request, locale);
  } catch (const std::exception& exception) {
    response = web::refusal(request, exception, locale);
  }
  host_respond(response.status, response.content_type.c_str(), response.body.data(), response.body.size());
}

}  // namespace shapelang::cli::site
