// Streams from a Video4Linux device. OpenCV's capture swaps NV12's red and blue up to 4.10, cannot be woken while it
// waits, and lets libjpeg write to the terminal; FFmpeg's would bring in the libraries of all its other devices.
#include <fcntl.h>
#include <linux/videodev2.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/select.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <utility>

#include "cli/live/devices/v4l2.hpp"
#include "cli/live/devices/video/camera_frames.hpp"

namespace shapelang::cli::live {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr std::uint32_t kWidth = 1280;  // A camera that cannot do these keeps the nearest that it can.
constexpr std::uint32_t kHeight = 720;
constexpr std::uint32_t kFrameRate = 30;
constexpr std::uint32_t kBuffers = 4;
constexpr auto kLongestStart = 4s;  // Some cameras first find their exposure and focus.
constexpr auto kLongestGap = 2s;

/// A buffer's description, in either of the two forms that devices use.
class Slot {
 public:
  Slot(std::uint32_t type, std::uint32_t index) : buffer_{.index = index, .type = type, .memory = V4L2_MEMORY_MMAP} {
    if (!has_planes()) return;
    buffer_.m.planes = &plane_;
    buffer_.length = 1;
  }
  ~Slot() = default;
  Slot(const Slot&) = delete;  // It points into itself.
  Slot& operator=(const Slot&) = delete;
  Slot(Slot&&) = delete;
  Slot& operator=(Slot&&) = delete;

  v4l2_buffer& get() { return buffer_; }
  std::size_t length() const { return has_planes() ? plane_.length : buffer_.length; }
  std::size_t used() const { return has_planes() ? plane_.bytesused : buffer_.bytesused; }
  off_t offset() const { return has_planes() ? plane_.m.mem_offset : buffer_.m.offset; }

 private:
  bool has_planes() const { return buffer_.type == V4L2_BUF_TYPE_VIDEO_CAPTURE_MPLANE; }

  v4l2_buffer buffer_;
  v4l2_plane plane_{};
};

class V4l2Camera final : public Capture {
 public:
  V4l2Camera(const std::string& device, Cancellation cancellation)
      : descriptor_(open(device.c_str(), O_RDWR | O_NONBLOCK | O_NOCTTY | O_CLOEXEC)),
        cancellation_(std::move(cancellation)) {}
  ~V4l2Camera() override {
    if (descriptor_ < 0) return;
    ask(VIDIOC_STREAMOFF, type_);
    for (const std::span<std::uint8_t> buffer : buffers_) munmap(buffer.data(), buffer.size());
    close(descriptor_);
  }
  V4l2Camera(const V4l2Camera&) = delete;
  V4l2Camera& operator=(const V4l2Camera&) = delete;
  V4l2Camera(V4l2Camera&&) = delete;
  V4l2Camera& operator=(V4l2Camera&&) = delete;

  bool start() {
    v4l2_capability about{};
    if (descriptor_ < 0 || descriptor_ >= FD_SETSIZE || !ask(VIDIOC_QUERYCAP, about)) return false;
    const std::optional<v4l2_buf_type> type = capture_type(about);
    if (!type) return false;
    type_ = *type;
    if (!choose_format()) return false;
    v4l2_streamparm timing{.type = type_};
    timing.parm.capture.timeperframe = {1, kFrameRate};
    ask(VIDIOC_S_PARM, timing);
    return map_buffers() && ask(VIDIOC_STREAMON, type_);
  }

  Facts facts() const override { return {format_.width, format_.height}; }

  std::optional<Grab> next() override {
    const Clock::time_point deadline = Clock::now() + std::exchange(patience_, kLongestGap);
    while (Clock::now() < deadline && !cancellation_.is_requested()) {
      Slot slot(type_, 0);
      if (!ask(VIDIOC_DQBUF, slot.get())) {
        if (errno != EAGAIN && errno != EIO) break;  // The second is a frame lost on the way.
        wait_a_little();
        continue;
      }
      if (slot.get().index >= buffers_.size()) break;
      const std::span<std::uint8_t> buffer = buffers_[slot.get().index];
      const bool is_sound = (slot.get().flags & V4L2_BUF_FLAG_ERROR) == 0;
      const std::optional<Pixels> pixels =
          is_sound ? decoder_->decode(buffer.first(std::min(slot.used(), buffer.size()))) : std::nullopt;
      ask(VIDIOC_QBUF, slot.get());
      if (pixels) return Grab{*pixels};
    }
    return std::nullopt;
  }

 private:
  template <typename Argument>
  bool ask(unsigned long request, Argument& argument) const {
    while (ioctl(descriptor_, request, &argument) != 0) {
      if (errno != EINTR) return false;
    }
    return true;
  }

  void wait_a_little() const {
    fd_set ready{};
    FD_SET(descriptor_, &ready);
    timeval patience{.tv_usec = 100'000};
    select(descriptor_ + 1, &ready, nullptr, nullptr, &patience);
  }

  /// A driver answers a format that it lacks with a refusal, or with one of its own.
  bool choose_format() {
    const std::vector<std::uint32_t> known = known_camera_formats();
    for (const std::uint32_t wish : known) {
      // Both forms begin with these three.
      v4l2_format format{.type = type_, .fmt = {.pix = {.width = kWidth, .height = kHeight, .pixelformat = wish}}};
      if (!ask(VIDIOC_S_FMT, format) || std::ranges::find(known, format.fmt.pix.pixelformat) == known.end()) continue;
      const std::uint32_t stride = type_ == V4L2_BUF_TYPE_VIDEO_CAPTURE ? format.fmt.pix.bytesperline
                                                                        : format.fmt.pix_mp.plane_fmt[0].bytesperline;
      format_ = {format.fmt.pix.pixelformat, static_cast<int>(format.fmt.pix.width),
                 static_cast<int>(format.fmt.pix.height), static_cast<int>(stride)};
      decoder_ = std::make_unique<CameraDecoder>(format_);
      return true;
    }
    return false;
  }

  bool map_buffers() {
    v4l2_requestbuffers request{.count = kBuffers, .type = type_, .memory = V4L2_MEMORY_MMAP};
    if (!ask(VIDIOC_REQBUFS, request)) return false;
    for (std::uint32_t index = 0; index < request.count; ++index) {
      Slot slot(type_, index);
      if (!ask(VIDIOC_QUERYBUF, slot.get())) return false;
      void* memory = mmap(nullptr, slot.length(), PROT_READ | PROT_WRITE, MAP_SHARED, descriptor_, slot.offset());
      if (memory == MAP_FAILED) return false;
      buffers_.emplace_back(static_cast<std::uint8_t*>(memory), slot.length());
      if (!ask(VIDIOC_QBUF, slot.get())) return false;
    }
    return !buffers_.empty();
  }

  int descriptor_;
  Cancellation cancellation_;
  std::uint32_t type_ = V4L2_BUF_TYPE_VIDEO_CAPTURE;
  CameraFormat format_;
  std::unique_ptr<CameraDecoder> decoder_;
  std::vector<std::span<std::uint8_t>> buffers_;
  Clock::duration patience_ = kLongestStart;
};

}  // namespace

std::unique_ptr<Capture> open_v4l2_camera(const std::string& device, const Cancellation& cancellation) {
  auto camera = std::make_unique<V4l2Camera>(device, cancellation);
  return camera->start() ? std::move(camera) : nullptr;
}

}  // namespace shapelang::cli::live
