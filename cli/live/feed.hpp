#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "cli/core/notice.hpp"
#include "cli/live/devices/devices.hpp"
#include "vision/track/tracker.hpp"

namespace shapelang::cli::live {

/// Frames from a camera, a stream or a file. Their times only go forward.
class Feed {
 public:
  explicit Feed(Cancellation cancellation) : cancellation_(std::move(cancellation)) {}
  virtual ~Feed() = default;

  /// As the user gave it, but for a password.
  virtual const std::string& name() const = 0;
  /// A live feed waits for nobody, and is timed by the wall's clock. Any other is timed by its own.
  virtual bool is_live() const = 0;
  virtual double frame_rate() const = 0;

  /// None at the end of a file, or while a live feed is lost. A lost one tries once more with each call.
  virtual std::optional<vision::Frame> next() = 0;
  /// Why `next` gave none, unless that was the proper end.
  virtual std::optional<Notice> trouble() const = 0;

  /// From any thread: `next` stops waiting, now and from now on.
  void cancel() const { cancellation_.request(); }

 private:
  Cancellation cancellation_;
};

/// Takes what `--source` does, or nothing for the first camera that works. The devices must outlive the feed.
/// Throws UserError unless there is at least one frame.
std::unique_ptr<Feed> open_feed(const std::string& source, const Devices& devices, std::int64_t max_pixels);

}  // namespace shapelang::cli::live
