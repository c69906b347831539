#include "cli/web/cameras.hpp"

#include <optional>

#include "cli/core/http/rejection.hpp"
#include "cli/web/catalogue.hpp"

namespace shapelang::cli::web {
namespace {

// Longer than a frame waits in a busy line.
constexpr std::chrono::seconds kQuiet{30};

}  // namespace

struct Cameras::Camera {
  Clock::time_point last_heard;  // Under the mutex of all the cameras; the rest is under its own.
  std::mutex mutex;
  std::optional<vision::Tracker> tracker;
  double seconds = 0;
  cv::Size size;
};

Cameras::Cameras(std::size_t most, vision::Tracker::Read read) : most_(most), read_(std::move(read)) {}

vision::Tracking Cameras::see(const std::string& name, const vision::Frame& frame, bool insist) {
  const std::shared_ptr<Camera> camera = find(name);
  const std::scoped_lock lock(camera->mutex);
  if (!camera->tracker || frame.seconds < camera->seconds || frame.pixels.size() != camera->size) {
    camera->tracker.emplace(read_);
  }
  camera->seconds = frame.seconds;
  camera->size = frame.pixels.size();
  if (insist) camera->tracker->insist();
  return camera->tracker->see(frame);
}

void Cameras::close(const std::string& name) {
  const std::scoped_lock lock(mutex_);
  cameras_.erase(name);
}

void Cameras::close_quiet_ones() {
  const std::scoped_lock lock(mutex_);
  std::erase_if(cameras_, [](const auto& entry) { return Clock::now() - entry.second->last_heard > kQuiet; });
}

std::shared_ptr<Cameras::Camera> Cameras::find(const std::string& name) {
  const std::scoped_lock lock(mutex_);
  if (!cameras_.contains(name)) {
    if (cameras_.size() >= most_) {
      throw http::Rejection(http::Status::Unavailable, messages::kTooManyCameras, {std::to_string(most_)});
    }
    cameras_[name] = std::make_shared<Camera>();
  }
  cameras_[name]->last_heard = Clock::now();
  return cameras_[name];
}

}  // namespace shapelang::cli::web
