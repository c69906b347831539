#pragma once

#include <chrono>
#include <map>
#include <memory>
#include <mutex>
#include <string>

#include "vision/track/tracker.hpp"

namespace shapelang::cli::web {

/// A tracker for each browser that is sending frames.
class Cameras {
 public:
  Cameras(std::size_t most, vision::Tracker::Read read);

  /// `name` is the browser's own choice. A camera that has gone quiet gives up its place to a new one, and a clock
  /// that runs backwards starts a camera afresh. Throws Rejection where there is no place.
  vision::Tracking see(const std::string& name, const vision::Frame& frame, bool insist);

  /// Forgets the frames that the camera's tracker was holding.
  void close(const std::string& name);
  void close_quiet_ones();

 private:
  using Clock = std::chrono::steady_clock;
  struct Camera;

  std::shared_ptr<Camera> find(const std::string& name);

  std::size_t most_;
  vision::Tracker::Read read_;
  std::mutex mutex_;
  std::map<std::string, std::shared_ptr<Camera>> cameras_;
};

}  // namespace shapelang::cli::web
