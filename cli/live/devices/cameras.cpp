#include "cli/live/devices/cameras.hpp"

#include <fcntl.h>
#include <linux/videodev2.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <iterator>

#include "cli/live/devices/v4l2.hpp"

namespace shapelang::cli::live {
namespace {

using State = Camera::State;

State state_after(int error) {
  if (error == EACCES || error == EPERM) return State::Forbidden;
  return error == EBUSY ? State::Busy : State::Absent;
}

void question(int descriptor, Camera& camera) {
  v4l2_capability about{};
  if (ioctl(descriptor, VIDIOC_QUERYCAP, &about) != 0) return;
  const std::optional<v4l2_buf_type> type = capture_type(about);
  if (!type) return;
  camera.name.assign(std::begin(about.card), std::ranges::find(about.card, 0));

  // Anyone may open a camera, but only one may hold its buffers. Asking for none disturbs nobody.
  v4l2_requestbuffers buffers{};
  buffers.type = *type;
  buffers.memory = V4L2_MEMORY_MMAP;
  camera.state = ioctl(descriptor, VIDIOC_REQBUFS, &buffers) != 0 && errno == EBUSY ? State::Busy : State::Ready;
}

}  // namespace

Camera probe_camera(const std::string& device) {
  Camera camera{device};
  const int descriptor = open(device.c_str(), O_RDWR | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
  if (descriptor < 0) {
    camera.state = state_after(errno);
    return camera;
  }
  question(descriptor, camera);
  close(descriptor);
  return camera;
}

std::vector<Camera> find_cameras() {
  std::vector<Camera> cameras;
  std::error_code unlisted;
  for (const auto& entry : std::filesystem::directory_iterator("/dev", unlisted)) {
    if (!entry.path().filename().string().starts_with("video")) continue;
    if (Camera camera = probe_camera(entry.path()); camera.state != State::Absent) cameras.push_back(std::move(camera));
  }
  std::ranges::sort(cameras, {}, [](const Camera& camera) { return std::pair(camera.device.size(), camera.device); });
  return cameras;
}

}  // namespace shapelang::cli::live
