#pragma once

#include <atomic>
#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <thread>

#include "cli/desk/base/settings.hpp"
#include "cli/desk/folder/assignment.hpp"
#include "cli/desk/reading/wire.hpp"

namespace shapelang::cli::desk {

/// Has the scans of one assignment after another read by worker processes, and stores each page as it comes. A page
/// that crashes or hangs a worker is rejected, and a new worker goes on with the rest. Any thread may use it.
class Supervisor {
 public:
  explicit Supervisor(Settings settings);
  ~Supervisor();
  Supervisor(const Supervisor&) = delete;
  Supervisor& operator=(const Supervisor&) = delete;
  Supervisor(Supervisor&&) = delete;
  Supervisor& operator=(Supervisor&&) = delete;

  /// Its unread files are read in their turn.
  void request(const std::shared_ptr<Assignment>& assignment);
  /// Ends the reading that is under way for it, and waits for that. Never call it during a visit.
  void interrupt(const Assignment& assignment);
  /// Zeros unless it is being read.
  Progress progress_of(const Assignment& assignment) const;

 private:
  using Files = std::vector<std::filesystem::path>;

  void run();
  void read(Assignment& assignment, const Files& files);
  /// Gives why it stopped, which is empty if all was read.
  std::string run_worker(Assignment& assignment, const Job& job);

  Settings settings_;
  mutable std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<std::shared_ptr<Assignment>> waiting_;
  std::shared_ptr<Assignment> current_;
  Progress progress_;
  std::atomic<bool> is_interrupted_ = false;
  bool is_closing_ = false;
  std::jthread thread_;
};

}  // namespace shapelang::cli::desk
