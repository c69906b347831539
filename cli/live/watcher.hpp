#pragma once

#include <atomic>
#include <chrono>
#include <future>
#include <optional>
#include <variant>

#include "cli/live/feed.hpp"
#include "cli/live/mailbox.hpp"

namespace shapelang::cli::live {

struct Sighting {
  vision::Frame frame;
  vision::Tracking tracking;
};

/// A live feed was lost, or with no trouble has come back.
struct Outage {
  std::optional<Notice> trouble;
};

using Event = std::variant<Sighting, Outage>;

/// Captures in one thread and tracks in another. Of a live feed the tracker gets the newest frame, and of a file every
/// frame.
class Watcher {
 public:
  /// `paced` holds a file to the speed at which it was filmed. The feed must outlive this.
  Watcher(Feed& feed, vision::Tracker tracker, bool paced);
  ~Watcher();
  Watcher(const Watcher&) = delete;
  Watcher& operator=(const Watcher&) = delete;
  Watcher(Watcher&&) = delete;
  Watcher& operator=(Watcher&&) = delete;

  /// In order. None if the time runs out, or at the end.
  std::optional<Event> next_event(std::chrono::milliseconds patience) { return events_.take(patience); }
  /// The frame that was captured last, tracked or not, if there is one since the last call.
  std::optional<vision::Frame> newest_frame() { return newest_.take({}); }
  /// Whether every event has been taken. Throws what either thread threw.
  bool has_ended();

  /// While frozen, the last frame comes again and again, and a file waits.
  void freeze(bool frozen) { frozen_ = frozen; }
  void insist() { insisting_ = true; }
  /// Ends the events early.
  void stop();

 private:
  void capture();
  std::optional<vision::Frame> wait_for_frame();
  void track();

  Feed& feed_;
  vision::Tracker tracker_;
  bool paced_;
  std::atomic<bool> frozen_ = false;
  std::atomic<bool> insisting_ = false;
  std::atomic<bool> stopping_ = false;
  Mailbox<vision::Frame> frames_{4};
  Mailbox<vision::Frame> newest_{1};
  Mailbox<Event> events_{8};
  // Last, since they use all the rest and wait for their threads as they go.
  std::shared_future<void> capturing_;
  std::shared_future<void> tracking_;
};

}  // namespace shapelang::cli::live
