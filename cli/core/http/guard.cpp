#include "cli/core/http/guard.hpp"

#include <algorithm>
#include <random>

#include "cli/core/catalogue/http.hpp"
#include "cli/core/http/rejection.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::cli::http {
namespace {

/// A hostile site can point its own name at this computer, and its pages would then count as the same origin.
/// The port is not compared, so that a forwarded one works.
bool is_own_name(std::string_view host, std::span<const std::string> hosts) {
  const std::size_t colon = host.find_last_not_of("0123456789");
  if (colon != std::string_view::npos && host[colon] == ':') host = host.substr(0, colon);
  return lang::to_upper(host) == "LOCALHOST" || host == "127.0.0.1" || host == "[::1]" ||
         std::ranges::find(hosts, host) != hosts.end();
}

/// Takes the same time wherever they differ.
bool is_same_secret(std::string_view given, std::string_view secret) {
  if (given.size() != secret.size()) return false;
  unsigned difference = 0;
  for (std::size_t i = 0; i < secret.size(); ++i) difference |= static_cast<unsigned char>(given[i] ^ secret[i]);
  return difference == 0;
}

}  // namespace

void check_host_and_origin(const Request& request, std::span<const std::string> hosts) {
  const std::string host = request.header("host");
  if (!is_own_name(host, hosts)) throw Rejection(Status::Forbidden, messages::kWrongHost);
  if (request.headers.contains("origin") && request.header("origin") != "http://" + host) {
    throw Rejection(Status::Forbidden, messages::kWrongOrigin);
  }
}

std::optional<std::string> path_below(const Request& request, std::string_view token) {
  if (token.empty()) return request.path;
  const std::size_t end = std::min(request.path.find('/', 1), request.path.size());
  if (!is_same_secret(std::string_view(request.path).substr(0, end), '/' + std::string(token))) return std::nullopt;
  return request.path.substr(end);
}

void expect_method(const Request& request, const std::string& method) {
  if ((request.method == "HEAD" ? "GET" : request.method) != method) {
    throw Rejection(Status::WrongMethod, messages::kWrongMethod, {method});
  }
}

void add_safety_headers(Response& response) {
  response.headers.insert(response.headers.end(),
                          {{"Content-Security-Policy",
                            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
                            "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"},
                           {"X-Content-Type-Options", "nosniff"},
                           {"Cross-Origin-Resource-Policy", "same-origin"},
                           // With "no-referrer" some browsers would also send the page's own Origin as "null".
                           {"Referrer-Policy", "same-origin"},
                           {"Cache-Control", "no-store"}});
}

std::string random_token() {
  constexpr std::string_view kSigns = "abcdefghijkmnpqrstuvwxyz23456789";
  std::random_device source("/dev/urandom");
  std::string token(16, ' ');
  for (char& sign : token) sign = kSigns[source() % kSigns.size()];
  return token;
}

}  // namespace shapelang::cli::http
