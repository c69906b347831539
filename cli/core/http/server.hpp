#pragma once

#include <cstddef>
#include <memory>
#include <string>

#include "cli/core/http/message.hpp"

namespace shapelang::cli::http {

struct ListenOptions {
  std::string address = "127.0.0.1";  ///< IPv4.
  int port = 0;                       ///< 0 for any that is free.
  std::size_t connections = 96;       ///< Served at once. Further ones wait their turn.
  int head_seconds = 10;              ///< For a request's line and headers to arrive.
  int request_seconds = 60;           ///< For its body to arrive, and again for the response to leave.
};

/// A socket that is bound and listening.
class Server {
 public:
  Server() = default;
  virtual ~Server() = default;
  Server(const Server&) = delete;
  Server& operator=(const Server&) = delete;
  Server(Server&&) = delete;
  Server& operator=(Server&&) = delete;

  virtual int port() const = 0;
  /// Answers one request on each connection, until `stop`. Call it once. No handler is running when it returns.
  virtual void serve(const Handler& handler) = 0;
  /// Cuts off the requests that are still arriving, and lets the others be answered. For any thread at any time, a
  /// handler's included, but not for a signal handler.
  virtual void stop() = 0;
};

/// Loads the module that has the server. Throws UserError where the port cannot be had, and ModuleError.
std::unique_ptr<Server> listen(const ListenOptions& options);

/// What the module exports. The caller owns the result. Throws std::system_error.
extern "C" Server* shapelang_listen(const ListenOptions& options);

}  // namespace shapelang::cli::http
