#include <algorithm>
#include <cmath>
#include <opencv2/core/utils/logger.hpp>
#include <opencv2/videoio.hpp>
#include <vector>

#include "cli/live/devices/modules.hpp"

namespace shapelang::cli::live {
namespace {

constexpr int kNetworkMilliseconds = 5000;  // OpenCV's own 30 seconds would look like a hang.

class OpenCvCapture final : public Capture {
 public:
  static std::unique_ptr<OpenCvCapture> open(const std::string& name, int backend, const std::vector<int>& wishes) {
    auto capture = std::make_unique<OpenCvCapture>();
    return capture->capture_.open(name, backend, wishes) ? std::move(capture) : nullptr;
  }

  /// A camera that cannot do these keeps the nearest that it can. Over USB 2, only MJPEG has room for the full rate.
  void ask_for_720p() {
    capture_.set(cv::CAP_PROP_FOURCC, cv::VideoWriter::fourcc('M', 'J', 'P', 'G'));
    capture_.set(cv::CAP_PROP_FRAME_WIDTH, 1280);
    capture_.set(cv::CAP_PROP_FRAME_HEIGHT, 720);
    capture_.set(cv::CAP_PROP_FPS, 30);
  }

  Facts facts() const override {
    return {static_cast<int>(number(cv::CAP_PROP_FRAME_WIDTH)), static_cast<int>(number(cv::CAP_PROP_FRAME_HEIGHT)),
            number(cv::CAP_PROP_FPS), number(cv::CAP_PROP_FRAME_COUNT)};
  }

  std::optional<Grab> next() override {
    try {
      if (!capture_.read(frame_) || frame_.type() != CV_8UC3) return std::nullopt;
    } catch (const cv::Exception&) {
      return std::nullopt;  // A camera that is pulled out may leave half a JPEG.
    }
    return Grab{{frame_.data, frame_.cols, frame_.rows, frame_.step[0]}, number(cv::CAP_PROP_POS_MSEC) / 1000};
  }

 private:
  double number(int property) const {
    const double value = capture_.get(property);
    return std::isfinite(value) ? std::max(value, 0.0) : 0;
  }

  cv::VideoCapture capture_;
  cv::Mat frame_;
};

class OpenCvEncoder final : public Encoder {
 public:
  void write(const Pixels& pixels) override {
    writer.write(cv::Mat(pixels.height, pixels.width, CV_8UC3, pixels.data, pixels.stride));
  }

  cv::VideoWriter writer;
};

class OpenCvVideo final : public VideoLibrary {
 public:
  OpenCvVideo() {
    cv::utils::logging::setLogLevel(cv::utils::logging::LOG_LEVEL_SILENT);
    cv::setNumThreads(0);
  }

  // The backend is always named. Left to choose, OpenCV would try a name as a GStreamer pipeline too.
  std::unique_ptr<Capture> open_camera(const std::string& device) const override {
    std::unique_ptr<OpenCvCapture> capture = OpenCvCapture::open(device, cv::CAP_V4L2, {});
    if (capture) capture->ask_for_720p();
    return capture;
  }

  std::unique_ptr<Capture> open_video(const std::string& name) const override {
    return OpenCvCapture::open(
        name, cv::CAP_FFMPEG,
        {cv::CAP_PROP_OPEN_TIMEOUT_MSEC, kNetworkMilliseconds, cv::CAP_PROP_READ_TIMEOUT_MSEC, kNetworkMilliseconds});
  }

  std::unique_ptr<Encoder> create_video(const std::string& path, int width, int height,
                                        double frame_rate) const override {
    // MPEG-4 and not H.264, whose encoder would take a core from the recogniser.
    const int codec = cv::VideoWriter::fourcc('m', 'p', '4', 'v');
    auto encoder = std::make_unique<OpenCvEncoder>();
    return encoder->writer.open(path, cv::CAP_FFMPEG, codec, frame_rate, {width, height}) ? std::move(encoder)
                                                                                          : nullptr;
  }
};

}  // namespace

const VideoLibrary* shapelang_video_library() {
  static const OpenCvVideo instance;
  return &instance;
}

}  // namespace shapelang::cli::live
