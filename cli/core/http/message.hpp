#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// HTTP as plain data, so that a site can be written and tested with no socket.
namespace shapelang::cli::http {

/// Takes a body piece by piece.
using Sink = std::function<void(std::string_view bytes)>;

struct Request {
  std::string method;
  std::string path;  ///< Decoded, and without the query.
  std::map<std::string, std::string> query;
  std::map<std::string, std::string> headers;  ///< By their names in lower case.
  /// Takes the body off the connection, which nothing does before this call. Call it at most once. False if the client
  /// left or ran out of time before the end. What the sink throws comes out of this call.
  std::function<bool(const Sink& sink)> read_body;

  /// Empty where there is none.
  std::string parameter(const std::string& name) const { return value_in(query, name); }
  std::string header(const std::string& name) const { return value_in(headers, name); }

 private:
  static std::string value_in(const std::map<std::string, std::string>& fields, const std::string& name) {
    const auto found = fields.find(name);
    return found == fields.end() ? std::string() : found->second;
  }
};

struct Response {
  int status = 200;
  std::string content_type;
  std::string body;
  std::vector<std::pair<std::string, std::string>> headers;
  std::filesystem::path file;  ///< If set, sent from the disk in place of `body`. One that does not open gives 404.
};

/// Called on many threads at once. Whatever it throws becomes a bare 500.
using Handler = std::function<Response(const Request& request)>;

}  // namespace shapelang::cli::http
