#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

// HTTP as plain data. It is all that the cpp-httplib module knows of the project.
namespace shapelang::cli::web {

struct Request {
  std::string method;
  std::string path;  ///< Decoded, and without the query.
  std::map<std::string, std::string> query;
  std::map<std::string, std::string> headers;  ///< By their names in lower case.
  /// Takes the body off the connection, which nothing does before this call. None if fewer bytes than were announced
  /// came in time.
  std::function<std::optional<std::string>()> read_body;
};

struct Response {
  int status = 200;
  std::string content_type;
  std::string body;
  std::vector<std::pair<std::string, std::string>> headers;
};

using Handler = std::function<Response(const Request& request)>;

struct ListenOptions {
  std::string address = "127.0.0.1";
  int port = 0;                  ///< 0 for any that is free.
  std::size_t connections = 96;  ///< Served at once. Further ones wait their turn.
  int head_seconds = 10;         ///< For a request's line and headers to arrive.
  int request_seconds = 60;      ///< For all of it to arrive, and again for the response to leave.
};

/// A socket that is bound and listening.
class Listener {
 public:
  Listener() = default;
  virtual ~Listener() = default;
  Listener(const Listener&) = delete;
  Listener& operator=(const Listener&) = delete;
  Listener(Listener&&) = delete;
  Listener& operator=(Listener&&) = delete;

  virtual int port() const = 0;
  /// Answers GET, HEAD and POST until `stop`, on many threads at once. The handler must not throw.
  virtual void serve(const Handler& handler) = 0;
  /// For another thread, once `serve` has answered a request.
  virtual void stop() = 0;
};

/// What the module exports. The caller owns the result. Throws std::system_error.
extern "C" Listener* shapelang_listen(const ListenOptions& options);

}  // namespace shapelang::cli::web
