#pragma once

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libavutil/frame.h>
#include <libswscale/swscale.h>
}

#include <memory>

#include "cli/live/devices/modules.hpp"

// What the parts of the video module share.
namespace shapelang::cli::live {

struct FreeFfmpeg {
  void operator()(AVCodecContext* codec) const { avcodec_free_context(&codec); }
  void operator()(AVFrame* frame) const { av_frame_free(&frame); }
  void operator()(AVPacket* packet) const { av_packet_free(&packet); }
  void operator()(SwsContext* scaler) const { sws_freeContext(scaler); }
};

template <typename Object>
using Owned = std::unique_ptr<Object, FreeFfmpeg>;

/// Turns frames of any pixel format, colour matrix and range into BGR.
class BgrConverter {
 public:
  /// Valid until the next call.
  std::optional<Pixels> convert(const AVFrame& frame);

 private:
  Owned<SwsContext> scaler_;
  Owned<AVFrame> bgr_{av_frame_alloc()};
};

// As `VideoLibrary` has them.
std::unique_ptr<Capture> open_v4l2_camera(const std::string& device, const Cancellation& cancellation);
std::unique_ptr<Capture> open_stream(const std::string& name, const Cancellation& cancellation);
std::unique_ptr<Encoder> open_encoder(const std::string& path, int width, int height, double frame_rate);

}  // namespace shapelang::cli::live
