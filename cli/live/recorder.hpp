#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>

#include "cli/live/devices/devices.hpp"

namespace shapelang::cli::live {

/// Writes pictures that come at any times as a video of even rate. The file appears when it is whole, and what had its
/// name stays until then. Throws UserError.
class Recorder {
 public:
  Recorder(std::filesystem::path path, cv::Size size, double frame_rate, const VideoLibrary& video);
  ~Recorder();
  Recorder(const Recorder&) = delete;
  Recorder& operator=(const Recorder&) = delete;
  Recorder(Recorder&&) = delete;
  Recorder& operator=(Recorder&&) = delete;

  /// Whether a picture of this time would be kept.
  bool is_due(double seconds) const;
  /// Takes 8-bit BGR of any size.
  void add(const cv::Mat& picture, double seconds);
  void finish();

 private:
  std::filesystem::path path_;
  std::filesystem::path target_;
  std::filesystem::path draft_;
  cv::Size size_;
  double frame_rate_;
  std::unique_ptr<Encoder> encoder_;
  std::int64_t count_ = 0;
};

}  // namespace shapelang::cli::live
