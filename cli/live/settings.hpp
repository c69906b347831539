#pragma once

#include <filesystem>
#include <string>

#include "vision/track/tracker.hpp"

namespace shapelang::cli::live {

/// The options that only `live` has.
struct Settings {
  std::string source;  ///< Empty for the first camera.
  bool list_cameras = false;
  bool headless = false;
  bool fullscreen = false;
  bool mirror = false;
  bool no_mirror = false;
  int hold_milliseconds = cvRound(1000 * vision::TrackOptions().hold_seconds);
  std::filesystem::path record;
  std::filesystem::path snapshots;
};

}  // namespace shapelang::cli::live
