#include "cli/core/http/body.hpp"

#include <charconv>

#include "cli/core/catalogue/http.hpp"
#include "cli/core/http/rejection.hpp"
#include "cli/core/io/files.hpp"

namespace shapelang::cli::http {
namespace {

void read_whole(const Request& request, const Sink& sink) {
  if (!request.read_body(sink)) throw Rejection(Status::TimedOut, messages::kUploadCutOff);
}

}  // namespace

std::size_t announced_length(const Request& request, std::size_t most) {
  const std::string digits = request.header("content-length");
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string::npos ||
      request.headers.contains("transfer-encoding")) {
    throw Rejection(Status::LengthRequired, messages::kNeedsPlainBody);
  }
  std::size_t length = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), length).ec != std::errc() || length > most) {
    throw Rejection(Status::TooLarge, messages::kUploadTooLarge, {std::to_string(most / 1024)});
  }
  if (request.headers.contains("content-encoding") || request.header("content-type").starts_with("multipart/")) {
    throw Rejection(Status::WrongMedia, messages::kNeedsPlainBody);
  }
  return length;
}

std::string read_body(const Request& request, std::size_t most) {
  std::string body;
  body.reserve(announced_length(request, most));
  read_whole(request, [&](std::string_view bytes) { body += bytes; });
  return body;
}

void save_body(const Request& request, std::size_t most, const std::filesystem::path& path) {
  announced_length(request, most);
  OutputFile file(path);
  read_whole(request, [&](std::string_view bytes) { file.write(bytes); });
  file.commit();
}

}  // namespace shapelang::cli::http
