#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <thread>

#include "cli/core/http/server.hpp"

// Both ends of a conversation on the loopback, for tests.
namespace shapelang::cli::http {

/// Serves on a thread of its own for as long as it lives.
class RunningServer {
 public:
  explicit RunningServer(Handler handler, const ListenOptions& options = {});
  ~RunningServer() { stop(); }
  RunningServer(const RunningServer&) = delete;
  RunningServer& operator=(const RunningServer&) = delete;
  RunningServer(RunningServer&&) = delete;
  RunningServer& operator=(RunningServer&&) = delete;

  int port() const { return server_->port(); }
  void stop() { server_->stop(); }

 private:
  std::unique_ptr<Server> server_;
  std::jthread serving_;
};

/// Sends any bytes, well formed or not. Throws std::system_error.
class Connection {
 public:
  explicit Connection(int port);
  ~Connection();
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;
  Connection(Connection&&) = delete;
  Connection& operator=(Connection&&) = delete;

  /// False once the server has hung up.
  bool send(std::string_view bytes) const;
  /// All that comes back before the server hangs up.
  std::string receive() const;

 private:
  int socket_;
};

struct Fetched {
  int status = 0;                              ///< 0 where no response came.
  std::map<std::string, std::string> headers;  ///< By their names as they were sent.
  std::string body;
};

/// One request. `Host` and `Content-Length` are added unless they are given.
Fetched fetch(int port, const std::string& method, const std::string& target, const std::string& body = {},
              std::map<std::string, std::string> headers = {});

}  // namespace shapelang::cli::http
