#pragma once

#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <map>
#include <mutex>

#include "cli/core/http/module/socket.hpp"

struct MHD_Connection;

namespace shapelang::cli::http {

/// Cuts off the connections that take too long. The library's own timeout starts afresh with every byte, so it would
/// wait for ever on a client that trickles.
class Deadlines {
 public:
  enum class Phase : std::uint8_t { Receiving, Working, Sending };

  void open(const MHD_Connection* connection, int socket, std::chrono::seconds for_its_head);
  /// `Working` has no deadline.
  void enter(const MHD_Connection* connection, Phase phase, std::chrono::seconds allowed = {});
  void close(const MHD_Connection* connection);

  /// Keeps watch until `stop`, and then until every request that had arrived is answered.
  void watch();
  void stop();

 private:
  using Clock = std::chrono::steady_clock;

  struct Watched {
    Socket socket;  // A duplicate: the library closes its own before it says so, and the number may be reused.
    Phase phase;
    Clock::time_point deadline;
  };

  std::mutex mutex_;
  std::condition_variable changed_;
  std::map<const MHD_Connection*, Watched> connections_;
  bool stopping_ = false;
};

}  // namespace shapelang::cli::http
