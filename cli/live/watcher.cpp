#include "cli/live/watcher.hpp"

#include <thread>
#include <utility>

namespace shapelang::cli::live {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;
using vision::Frame;

constexpr auto kRetryInterval = 300ms;
constexpr double kFrozenFrameSeconds = 0.05;

/// The box is closed however the work ends, so that the next thread is never left waiting.
template <typename Work, typename Letter>
std::shared_future<void> start(Work work, Mailbox<Letter>& results) {
  return std::async(std::launch::async, [work, &results] {
    try {
      work();
    } catch (...) {
      results.close();
      throw;
    }
    results.close();
  });
}

}  // namespace

Watcher::Watcher(Feed& feed, vision::Tracker tracker, bool paced)
    : feed_(feed),
      tracker_(std::move(tracker)),
      paced_(paced && !feed.is_live()),
      capturing_(start([this] { capture(); }, frames_)),
      tracking_(start([this] { track(); }, events_)) {}

Watcher::~Watcher() {
  stop();
  events_.close();
}

bool Watcher::has_ended() {
  if (!events_.is_exhausted()) return false;
  tracking_.get();
  if (!stopping_) capturing_.get();
  return true;
}

void Watcher::stop() {
  stopping_ = true;
  feed_.cancel();
  frames_.close();
}

void Watcher::capture() {
  Frame frame;
  double frozen_seconds = 0;  // What a file's clock has missed.
  auto due = Clock::now();
  while (!stopping_) {
    const double before = frame.seconds;
    const bool frozen = frozen_ && !frame.pixels.empty();
    if (frozen && !feed_.is_live()) {
      frozen_seconds += kFrozenFrameSeconds;
      frame.seconds += kFrozenFrameSeconds;
    } else {
      // A camera is read even while frozen, or it would hand over stale frames afterwards.
      std::optional<Frame> fresh = wait_for_frame();
      if (!fresh) return;
      frame.seconds = fresh->seconds + frozen_seconds;
      if (!frozen) frame = {std::move(fresh->pixels), frame.seconds, fresh->index};
    }
    if (paced_) {
      // Time that a slow machine has lost is not made up for by a rush.
      due = std::max(due + std::chrono::duration_cast<Clock::duration>(Seconds(frame.seconds - before)),
                     Clock::now() - 100ms);
      std::this_thread::sleep_until(due);
    }
    newest_.replace(frame);
    if (feed_.is_live()) {
      frames_.replace(frame);
    } else {
      frames_.put(frame);
    }
  }
}

std::optional<Frame> Watcher::wait_for_frame() {
  std::optional<Frame> frame = feed_.next();
  if (frame || stopping_ || !feed_.is_live()) return frame;
  events_.put(Outage{feed_.trouble()});
  while (!frame && !stopping_) {
    std::this_thread::sleep_for(kRetryInterval);
    frame = feed_.next();
  }
  if (frame) events_.put(Outage{});
  return frame;
}

void Watcher::track() {
  Sighting last;
  while (!stopping_ && !frames_.is_exhausted()) {
    std::optional<Frame> frame = frames_.take(1s);
    if (!frame) continue;
    if (insisting_.exchange(false)) tracker_.insist();
    last.tracking = tracker_.see(*frame);
    last.frame = *std::move(frame);
    events_.put(last);
  }
  if (std::optional<vision::Verdict> unsure = tracker_.finish()) {
    last.tracking.verdicts = {*std::move(unsure)};
    events_.put(std::move(last));
  }
}

}  // namespace shapelang::cli::live
