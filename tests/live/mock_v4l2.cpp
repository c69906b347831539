// Video4Linux devices for LD_PRELOAD. The folder named by MOCK_V4L2 stands in for /dev, so no real camera is touched.
// Each videoN in it is a line of text: KIND FOURCC WIDTH HEIGHT STRIDE FRAME_FILE, where KIND is one of
//   webcam     gives that frame again and again
//   planes     the same through the multi-planar calls
//   pipeline   a stage of an image processor, with V4L2_CAP_IO_MC
//   dead       refuses to stream
//   stalls     gives five frames, and then nothing, and says on standard error how often it was asked in vain
//   interrupts the same, and raises SIGINT as it stalls
#undef _FORTIFY_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <linux/videodev2.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <map>
#include <mutex>
#include <sstream>
#include <string>

namespace {

constexpr std::uint32_t kBufferBytes = 4U << 20U;

struct Device {
  std::string kind;
  std::string fourcc;
  std::uint32_t width = 0;
  std::uint32_t height = 0;
  std::uint32_t stride = 0;
  std::string frame;
  int given = 0;
  int asked_in_vain = 0;

  bool has_planes() const { return kind == "planes"; }
};

std::mutex mutex;
std::map<int, Device> devices;

template <typename Function>
Function* real(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

std::string folder() {
  const char* name = std::getenv("MOCK_V4L2");
  return name != nullptr ? name : "";
}

int fail(int error) {
  errno = error;
  return -1;
}

int open_device(const std::string& name) {
  Device device;
  std::string frame_file;
  if (!(std::ifstream(folder() + '/' + name) >> device.kind >> device.fourcc >> device.width >> device.height >>
        device.stride >> frame_file))
    return fail(ENOENT);
  device.frame = (std::ostringstream() << std::ifstream(folder() + '/' + frame_file, std::ios::binary).rdbuf()).str();
  // It can be mapped as a device's buffer is.
  const int descriptor = memfd_create("camera", MFD_CLOEXEC);
  if (ftruncate(descriptor, kBufferBytes) != 0 || write(descriptor, device.frame.data(), device.frame.size()) < 0)
    return -1;
  const std::scoped_lock lock(mutex);
  devices[descriptor] = device;
  return descriptor;
}

int describe(const Device& device, v4l2_capability& about) {
  std::ranges::copy(device.kind, std::begin(about.card));
  about.device_caps = V4L2_CAP_STREAMING |
                      (device.has_planes() ? V4L2_CAP_VIDEO_CAPTURE_MPLANE : V4L2_CAP_VIDEO_CAPTURE) |
                      (device.kind == "pipeline" ? V4L2_CAP_IO_MC : 0);
  about.capabilities = about.device_caps | V4L2_CAP_DEVICE_CAPS;
  return 0;
}

/// As most drivers do, it answers with its own format whatever was asked for.
int set_format(const Device& device, v4l2_format& format) {
  if ((format.type == V4L2_BUF_TYPE_VIDEO_CAPTURE_MPLANE) != device.has_planes()) return fail(EINVAL);
  const std::uint32_t code = v4l2_fourcc(device.fourcc[0], device.fourcc[1], device.fourcc[2], device.fourcc[3]);
  if (device.has_planes()) {
    format.fmt.pix_mp = {.width = device.width, .height = device.height, .pixelformat = code, .num_planes = 1};
    format.fmt.pix_mp.plane_fmt[0].bytesperline = device.stride;
  } else {
    format.fmt.pix = {
        .width = device.width, .height = device.height, .pixelformat = code, .bytesperline = device.stride};
  }
  return 0;
}

int fill(const Device& device, v4l2_buffer& buffer) {
  const auto used = static_cast<std::uint32_t>(device.frame.size());
  if (device.has_planes()) {
    *buffer.m.planes = {.bytesused = used, .length = kBufferBytes};
  } else {
    buffer.bytesused = used;
    buffer.length = kBufferBytes;
  }
  return 0;
}

int take_frame(Device& device, v4l2_buffer& buffer) {
  usleep(25'000);
  if ((device.kind != "stalls" && device.kind != "interrupts") || device.given++ < 5) return fill(device, buffer);
  if (device.asked_in_vain++ == 0 && device.kind == "interrupts") kill(getpid(), SIGINT);
  return fail(EAGAIN);
}

int answer(Device& device, unsigned long request, void* argument) {
  switch (request) {
    case VIDIOC_QUERYCAP:
      return describe(device, *static_cast<v4l2_capability*>(argument));
    case VIDIOC_S_FMT:
      return set_format(device, *static_cast<v4l2_format*>(argument));
    case VIDIOC_QUERYBUF:
      return fill(device, *static_cast<v4l2_buffer*>(argument));
    case VIDIOC_DQBUF:
      return take_frame(device, *static_cast<v4l2_buffer*>(argument));
    case VIDIOC_STREAMON:
      return device.kind == "dead" || device.kind == "pipeline" ? fail(EPIPE) : 0;
    case VIDIOC_STREAMOFF:
      if (device.asked_in_vain > 0) std::fprintf(stderr, "asked in vain: %d\n", device.asked_in_vain);
      return 0;
    case VIDIOC_REQBUFS:
    case VIDIOC_QBUF:
      return 0;
    default:
      return fail(ENOTTY);
  }
}

int open_at(int base, const std::string& path, int flags, va_list rest) {
  if (path.starts_with("/dev/video")) return open_device(path.substr(5));
  const mode_t mode = (flags & O_CREAT) != 0 ? va_arg(rest, mode_t) : 0;
  return real<int(int, const char*, int, ...)>("openat")(base, (path == "/dev" ? folder() : path).c_str(), flags, mode);
}

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the system's names are reserved ones.
extern "C" {

int open(const char* path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  const int descriptor = open_at(AT_FDCWD, path, flags, rest);
  va_end(rest);
  return descriptor;
}

int openat(int base, const char* path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  const int descriptor = open_at(base, path, flags, rest);
  va_end(rest);
  return descriptor;
}

DIR* opendir(const char* path) {
  const int descriptor = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  return descriptor >= 0 ? fdopendir(descriptor) : nullptr;
}

int ioctl(int descriptor, unsigned long request, ...) noexcept {
  va_list rest;
  va_start(rest, request);
  void* argument = va_arg(rest, void*);
  va_end(rest);
  if (_IOC_TYPE(request) != 'V') return real<int(int, unsigned long, ...)>("ioctl")(descriptor, request, argument);
  const std::scoped_lock lock(mutex);
  const auto found = devices.find(descriptor);
  return found != devices.end() ? answer(found->second, request, argument) : fail(ENOTTY);
}
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
