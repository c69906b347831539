#pragma once

#include <span>
#include <vector>

#include "cli/live/devices/video/ffmpeg.hpp"

namespace shapelang::cli::live {

struct CameraFormat {
  std::uint32_t fourcc = 0;
  int width = 0;
  int height = 0;
  int stride = 0;  ///< Of the first plane, or 0 if its rows have no padding.
};

/// The pixel formats that can be decoded, best first. Over USB 2, only MJPEG has room for the full rate.
std::vector<std::uint32_t> known_camera_formats();

/// Turns the contents of a camera's buffers into BGR.
class CameraDecoder {
 public:
  /// The format must be a known one.
  explicit CameraDecoder(const CameraFormat& format);

  /// None for a frame that is cut short or damaged, as a camera gives now and then. Valid until the next call.
  std::optional<Pixels> decode(std::span<std::uint8_t> bytes);

 private:
  bool decompress(std::span<const std::uint8_t> bytes);
  bool point_at(std::span<std::uint8_t> bytes);

  CameraFormat format_;
  AVPixelFormat layout_;
  Owned<AVCodecContext> jpeg_;
  Owned<AVPacket> packet_{av_packet_alloc()};
  Owned<AVFrame> frame_{av_frame_alloc()};
  BgrConverter converter_;
};

}  // namespace shapelang::cli::live
