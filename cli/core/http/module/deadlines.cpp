#include "cli/core/http/module/deadlines.hpp"

#include <fcntl.h>
#include <sys/socket.h>

#include <algorithm>

namespace shapelang::cli::http {

void Deadlines::open(const MHD_Connection* connection, int socket, std::chrono::seconds for_its_head) {
  Socket duplicate(fcntl(socket, F_DUPFD_CLOEXEC, 0));
  if (duplicate.descriptor() < 0) shutdown(socket, SHUT_RDWR);  // It could not be cut off later.
  const std::scoped_lock lock(mutex_);
  connections_.emplace(connection, Watched{std::move(duplicate), Phase::Receiving, Clock::now() + for_its_head});
  changed_.notify_all();
}

void Deadlines::enter(const MHD_Connection* connection, Phase phase, std::chrono::seconds allowed) {
  const std::scoped_lock lock(mutex_);
  Watched& watched = connections_.at(connection);
  watched.phase = phase;
  watched.deadline = phase == Phase::Working ? Clock::time_point::max() : Clock::now() + allowed;
  changed_.notify_all();
}

void Deadlines::close(const MHD_Connection* connection) {
  const std::scoped_lock lock(mutex_);
  connections_.erase(connection);
  changed_.notify_all();
}

void Deadlines::watch() {
  std::unique_lock lock(mutex_);
  while (true) {
    const Clock::time_point now = Clock::now();
    Clock::time_point next = now + std::chrono::hours(1);
    bool is_answering = false;
    for (const auto& [connection, watched] : connections_) {
      const bool is_receiving = watched.phase == Phase::Receiving;
      is_answering = is_answering || !is_receiving;
      if (watched.deadline <= now || (stopping_ && is_receiving)) {
        // A slow sender can still be told why.
        shutdown(watched.socket.descriptor(), is_receiving ? SHUT_RD : SHUT_RDWR);
      } else {
        next = std::min(next, watched.deadline);
      }
    }
    if (stopping_ && !is_answering) return;
    changed_.wait_until(lock, next);
  }
}

void Deadlines::stop() {
  const std::scoped_lock lock(mutex_);
  stopping_ = true;
  changed_.notify_all();
}

}  // namespace shapelang::cli::http
