#pragma once

#include <functional>
#include <memory>
#include <opencv2/core/mat.hpp>
#include <string>
#include <vector>

#include "cli/live/devices/cameras.hpp"
#include "cli/live/devices/modules.hpp"

namespace shapelang::cli::live {

/// All that `live` asks of the computer, so that a test can unplug a camera or press a key.
struct Devices {
  std::function<std::vector<Camera>()> find_cameras;
  std::function<Camera(const std::string& device)> probe_camera;
  std::function<const VideoLibrary&()> video;
  /// Null if there is no display.
  std::function<std::unique_ptr<Window>(cv::Size size, bool fullscreen)> open_window;
};

/// Each module is loaded when it is first asked for, and may throw UserError.
Devices system_devices();

inline Pixels pixels_of(const cv::Mat& picture) { return {picture.data, picture.cols, picture.rows, picture.step[0]}; }

inline cv::Mat copy_of(const Pixels& pixels) {
  return cv::Mat(pixels.height, pixels.width, CV_8UC3, pixels.data, pixels.stride).clone();
}

}  // namespace shapelang::cli::live
