// Plays a clip to `live` as a camera would, in real time and with the real window, and times it by the wall's clock.
// Usage: live-benchmark CLIP TRUTH.jsonl

#include <algorithm>
#include <atomic>
#include <fstream>
#include <iostream>
#include <nlohmann/json.hpp>
#include <thread>

#include "cli/command_table.hpp"
#include "cli/core/io/log.hpp"
#include "cli/live/session.hpp"
#include "vision/reader.hpp"

#if __has_include(<opencv2/objdetect/aruco_detector.hpp>)
#include <opencv2/objdetect/aruco_detector.hpp>
#define SHAPELANG_HAS_ARUCO_DETECTOR
#else
#include <opencv2/aruco.hpp>
#endif

namespace shapelang::cli::live {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

constexpr double kRate = 30;

struct Record {
  Clock::time_point start;  // When the first frame was taken.
  std::atomic<bool> ended = false;
  int frames = 0;
  int pictures = 0;
};

class Replay final : public Capture {
 public:
  Replay(std::unique_ptr<Capture> clip, Record& record) : clip_(std::move(clip)), record_(record) {}

  Facts facts() const override { return clip_->facts(); }

  std::optional<Grab> next() override {
    // The first frame only proves the camera, before there is a window.
    if (record_.frames < 2) record_.start = Clock::now() - std::chrono::round<Clock::duration>(Seconds(1 / kRate));
    std::this_thread::sleep_until(record_.start + Seconds(record_.frames++ / kRate));
    const std::optional<Grab> grab = clip_->next();
    record_.ended = !grab;
    return grab;
  }

 private:
  std::unique_ptr<Capture> clip_;
  Record& record_;
};

class ClipAsCamera final : public VideoLibrary {
 public:
  ClipAsCamera(const VideoLibrary& real, std::string clip, Record& record)
      : real_(real), clip_(std::move(clip)), record_(record) {}

  std::unique_ptr<Capture> open_camera(const std::string& /*device*/, const Cancellation& cancellation) const override {
    return record_.ended ? nullptr : std::make_unique<Replay>(real_.open_video(clip_, cancellation), record_);
  }
  std::unique_ptr<Capture> open_video(const std::string& /*name*/,
                                      const Cancellation& /*cancellation*/) const override {
    return nullptr;
  }
  std::unique_ptr<Encoder> create_video(const std::string& /*path*/, int /*width*/, int /*height*/,
                                        double /*rate*/) const override {
    return nullptr;
  }

 private:
  const VideoLibrary& real_;
  std::string clip_;
  Record& record_;
};

class CountedWindow final : public Window {
 public:
  CountedWindow(std::unique_ptr<Window> real, Record& record) : real_(std::move(real)), record_(record) {
    if (!real_) throw std::runtime_error("there is no display");
  }

  int width() const override { return real_->width(); }
  void show(const Pixels& pixels) override {
    real_->show(pixels);
    ++record_.pictures;
  }
  Input wait(int milliseconds) override { return record_.ended ? Input{Key::Quit} : real_->wait(milliseconds); }

 private:
  std::unique_ptr<Window> real_;
  Record& record_;
};

void time_live(const Devices& real, const std::string& clip, const std::vector<nlohmann::json>& truths) {
  Record record;
  const ClipAsCamera library(real.video(), clip, record);
  Devices devices = real;
  devices.probe_camera = [](const std::string& device) { return Camera{device, "clip", Camera::State::Ready}; };
  devices.video = [&]() -> const VideoLibrary& { return library; };
  devices.open_window = [&](cv::Size size, bool fullscreen) {
    return std::make_unique<CountedWindow>(real.open_window(size, fullscreen), record);
  };

  std::size_t runs = 0;
  std::vector<double> delays;
  const auto note_run = [&](std::string_view line) {
    const double seconds = Seconds(Clock::now() - record.start).count();
    const nlohmann::json run = nlohmann::json::parse(line);
    if (runs < truths.size() && run["program"] == truths[runs]["program"] && run["status"] == "ok") {
      delays.push_back(seconds - truths[runs]["still"].get<double>() / kRate);
    }
    ++runs;
  };
  vision::Reader reader;
  const std::vector<std::string> words{"live", "--json"};
  run_session(
      {.source = "0"}, parse_arguments(words), {nullptr, {note_run}, {[](std::string_view) {}}},
      [&](const cv::Mat& picture, const auto& options) { return reader.read(picture, options); }, devices);

  std::ranges::sort(delays);
  std::cout << "window: " << record.pictures * kRate / record.frames << " pictures a second, of a camera's " << kRate
            << '\n'
            << "runs: " << runs << ", of which " << delays.size() << " right, for " << truths.size() << " programs\n";
  if (delays.empty()) return;
  std::cout << "from stillness to the run: median " << delays[delays.size() / 2] << " s, worst " << delays.back()
            << " s\n";
}

/// What a marker-based kit would do with each frame. The clip has no markers, which is ArUco's quickest case.
void time_aruco(const Devices& real, const std::string& clip) {
  const auto markers = cv::aruco::getPredefinedDictionary(cv::aruco::DICT_4X4_50);
  const std::unique_ptr<Capture> capture = real.video().open_video(clip, {});
  const Stopwatch watch;
  int frames = 0;
  for (; const std::optional<Capture::Grab> grab = capture->next(); ++frames) {
    std::vector<std::vector<cv::Point2f>> corners;
    std::vector<int> ids;
#ifdef SHAPELANG_HAS_ARUCO_DETECTOR
    cv::aruco::ArucoDetector(markers).detectMarkers(copy_of(grab->pixels), corners, ids);
#else
    cv::aruco::detectMarkers(copy_of(grab->pixels), markers, corners, ids);
#endif
  }
  std::cout << "ArUco on every frame of the file: " << 1000 * frames / watch.milliseconds() << " frames a second\n";
}

}  // namespace
}  // namespace shapelang::cli::live

int main(int count, char** arguments) try {
  using namespace shapelang::cli::live;
  if (count != 3) throw std::invalid_argument("give a clip, and what shapelang-clip printed for it");
  const std::string clip = std::filesystem::absolute(arguments[1]);
  std::vector<nlohmann::json> truths;
  std::ifstream lines(arguments[2]);
  for (std::string line; std::getline(lines, line);) truths.push_back(nlohmann::json::parse(line));

  const Devices devices = system_devices();
  if (!devices.video().open_video(clip, {})) throw std::invalid_argument(clip + " is no video");
  std::cout.precision(3);
  time_aruco(devices, clip);
  cv::setNumThreads(0);
  time_live(devices, clip, truths);
  return 0;
} catch (const std::exception& error) {
  std::cerr << "live-benchmark: " << error.what() << '\n';
  return 2;
}
