#include "cli/web/guard.hpp"

#include <algorithm>
#include <charconv>
#include <random>
#include <string_view>

#include "cli/web/catalogue.hpp"
#include "cli/web/rejection.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::cli::web {
namespace {

std::string header(const Request& request, const std::string& name) {
  const auto found = request.headers.find(name);
  return found == request.headers.end() ? std::string() : found->second;
}

/// A hostile site can point its own name at this computer, and its pages would then count as the same origin.
/// The port is not compared, so that a forwarded one works.
bool is_own_name(std::string_view host, const Settings& settings) {
  const std::size_t colon = host.find_last_not_of("0123456789");
  if (colon != std::string_view::npos && host[colon] == ':') host = host.substr(0, colon);
  return lang::to_upper(host) == "LOCALHOST" || host == "127.0.0.1" || host == "[::1]" ||
         std::ranges::find(settings.hosts, host) != settings.hosts.end();
}

/// Takes the same time wherever they differ.
bool is_same_secret(std::string_view given, std::string_view secret) {
  if (given.size() != secret.size()) return false;
  unsigned difference = 0;
  for (std::size_t i = 0; i < secret.size(); ++i) difference |= static_cast<unsigned char>(given[i] ^ secret[i]);
  return difference == 0;
}

}  // namespace

std::string admitted_path(const Request& request, const Settings& settings) {
  const std::string host = header(request, "host");
  if (!is_own_name(host, settings)) throw Rejection(Status::Forbidden, messages::kWrongHost);
  if (request.headers.contains("origin") && header(request, "origin") != "http://" + host) {
    throw Rejection(Status::Forbidden, messages::kWrongOrigin);
  }
  if (settings.token.empty()) return request.path;
  const std::size_t end = std::min(request.path.find('/', 1), request.path.size());
  if (!is_same_secret(std::string_view(request.path).substr(0, end), '/' + settings.token)) {
    throw Rejection(Status::Forbidden, messages::kWrongToken);
  }
  return request.path.substr(end);
}

std::size_t announced_length(const Request& request, std::size_t most) {
  const std::string digits = header(request, "content-length");
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string::npos ||
      request.headers.contains("transfer-encoding")) {
    throw Rejection(Status::LengthRequired, messages::kNeedsPlainBody);
  }
  std::size_t length = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), length).ec != std::errc() || length > most) {
    throw Rejection(Status::TooLarge, messages::kUploadTooLarge, {std::to_string(most / 1024)});
  }
  if (request.headers.contains("content-encoding") || header(request, "content-type").starts_with("multipart/")) {
    throw Rejection(Status::WrongMedia, messages::kNeedsPlainBody);
  }
  return length;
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

}  // namespace shapelang::cli::web
