#include "cli/live/devices/devices.hpp"

#include "cli/core/notice.hpp"
#include "cli/live/catalogue/words.hpp"
#include "vision/modules/module.hpp"

namespace shapelang::cli::live {
namespace {

void* symbol_of(const std::string& module, const char* symbol) {
  try {
    return vision::module_symbol(module, symbol);
  } catch (const vision::ModuleError& error) {
    throw UserError(messages::kLiveNotInstalled, {error.what()});
  }
}

const VideoLibrary& load_video() {
  void* entry = symbol_of("video", "shapelang_video_library");
  return *reinterpret_cast<decltype(&shapelang_video_library)>(entry)();
}

std::unique_ptr<Window> load_window(cv::Size size, bool fullscreen) {
  void* entry = symbol_of("window", "shapelang_open_window");
  return std::unique_ptr<Window>(
      reinterpret_cast<decltype(&shapelang_open_window)>(entry)(size.width, size.height, fullscreen));
}

}  // namespace

Devices system_devices() { return {find_cameras, probe_camera, load_video, load_window}; }

}  // namespace shapelang::cli::live
