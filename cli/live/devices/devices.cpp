#include "cli/live/devices/devices.hpp"

#include <cstdlib>

#include "vision/modules/module.hpp"

namespace shapelang::cli::live {
namespace {

const VideoLibrary& load_video() {
  void* entry = vision::module_symbol("video", "shapelang_video_library");
  return *reinterpret_cast<decltype(&shapelang_video_library)>(entry)();
}

std::unique_ptr<Window> load_window(cv::Size size, bool fullscreen) {
  void* entry = vision::module_symbol("window", "shapelang_open_window");
  return std::unique_ptr<Window>(
      reinterpret_cast<decltype(&shapelang_open_window)>(entry)(size.width, size.height, fullscreen));
}

}  // namespace

Devices system_devices() {
  // OpenCV's shared libraries bring in OpenBLAS, which would start threads that spin on every core.
  setenv("OPENBLAS_NUM_THREADS", "1", 0);
  // FFmpeg's remarks would land among the results, on standard output.
  setenv("OPENCV_FFMPEG_LOGLEVEL", "-8", 0);
  return {find_cameras, probe_camera, load_video, load_window};
}

}  // namespace shapelang::cli::live
