#include "cli/live/devices/video/ffmpeg.hpp"

namespace shapelang::cli::live {
namespace {

class Ffmpeg final : public VideoLibrary {
 public:
  Ffmpeg() {
    av_log_set_level(AV_LOG_QUIET);  // It would remark on every frame of some cameras.
    avformat_network_init();
  }

  std::unique_ptr<Capture> open_camera(const std::string& device, const Cancellation& cancellation) const override {
    return open_v4l2_camera(device, cancellation);
  }

  std::unique_ptr<Capture> open_video(const std::string& name, const Cancellation& cancellation) const override {
    return open_stream(name, cancellation);
  }

  std::unique_ptr<Encoder> create_video(const std::string& path, int width, int height,
                                        double frame_rate) const override {
    return open_encoder(path, width, height, frame_rate);
  }
};

}  // namespace

const VideoLibrary* shapelang_video_library() {
  static const Ffmpeg instance;
  return &instance;
}

}  // namespace shapelang::cli::live
