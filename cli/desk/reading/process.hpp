#pragma once

#include <sys/types.h>

#include <string>

namespace shapelang::cli::desk {

/// This program started again as a worker, with a socket for its standard input. It does not outlive this object.
class WorkerProcess {
 public:
  /// Throws std::system_error.
  WorkerProcess();
  ~WorkerProcess();
  WorkerProcess(const WorkerProcess&) = delete;
  WorkerProcess& operator=(const WorkerProcess&) = delete;
  WorkerProcess(WorkerProcess&&) = delete;
  WorkerProcess& operator=(WorkerProcess&&) = delete;

  int socket() const { return socket_; }
  /// Kills it if it is still running, and gives the system's words for how it ended.
  std::string end();

 private:
  int socket_ = -1;
  pid_t id_ = 0;
};

}  // namespace shapelang::cli::desk
