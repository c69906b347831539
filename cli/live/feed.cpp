#include "cli/live/feed.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <opencv2/core.hpp>
#include <utility>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/io/log.hpp"
#include "cli/live/catalogue/words.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::cli::live {
namespace {

namespace fs = std::filesystem;
using vision::Frame;
using OpenFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

constexpr double kUsualFrameRate = 30;
constexpr double kFastestFrameRate = 1000;  // Beyond this, a file gives its clock's resolution for its rate.
constexpr double kRepeatSeconds = 0.1;
constexpr double kLongestFrameSeconds = 60;  // A longer gap is a break in the file's clock.
constexpr double kPictureSeconds = 4;        // For a file of one frame: long enough for any verdict.

// FFmpeg knows many more, some of which are small languages for joining and filtering files.
constexpr std::array kSchemes{"http", "https", "rtsp", "rtsps", "rtmp", "rtmps", "rtp", "srt", "tcp", "udp"};

void check_size(const Capture::Facts& facts, std::int64_t max_pixels) {
  if (std::int64_t{facts.width} * facts.height <= max_pixels) return;
  throw UserError(messages::kPictureTooLarge,
                  {std::to_string(facts.width), std::to_string(facts.height), std::to_string(max_pixels / 1'000'000)});
}

double rate_of(const Capture::Facts& facts) {
  return facts.frame_rate > 0 && facts.frame_rate < kFastestFrameRate ? facts.frame_rate : kUsualFrameRate;
}

cv::Mat upright(const Capture::Grab& grab) {
  cv::Mat picture = copy_of(grab.pixels);
  if (grab.turn.transposed) picture = picture.t();
  if (grab.turn.flipped_across) cv::flip(picture, picture, 1);
  if (grab.turn.flipped_down) cv::flip(picture, picture, 0);
  return picture;
}

/// A video with an end. A frame that stays for long is given again, as a viewer would go on seeing it.
class Clip final : public Feed {
 public:
  Clip(std::string name, std::unique_ptr<Capture> capture, const Cancellation& cancellation, OpenFile file)
      : Feed(cancellation),
        name_(std::move(name)),
        file_(std::move(file)),
        capture_(std::move(capture)),
        facts_(capture_->facts()) {
    read_ahead();
    if (!ahead_) throw UserError(messages::kNotAVideo, {name_});
  }

  const std::string& name() const override { return name_; }
  bool is_live() const override { return false; }
  double frame_rate() const override { return rate_of(facts_); }

  std::optional<Frame> next() override {
    if (!given_.pixels.empty() && given_.seconds + 1.5 * kRepeatSeconds < given_until_) {
      given_.seconds += kRepeatSeconds;
      return given_;
    }
    if (!ahead_) return std::nullopt;
    given_ = *std::move(ahead_);
    ahead_.reset();
    read_ahead();
    const double last_frame_seconds = count_ == 1 ? kPictureSeconds : 1 / frame_rate();
    given_until_ = ahead_ ? ahead_->seconds : given_.seconds + std::min(last_frame_seconds, kLongestFrameSeconds);
    return given_;
  }

  std::optional<Notice> trouble() const override {
    // Many files give only a rough length, or that of their sound.
    const double promised = facts_.frame_count / frame_rate();
    if (given_until_ > 0.8 * promised - 1) return std::nullopt;
    return Notice{messages::kVideoCutOff,
                  {name_, fmt::format("{:.0f}", given_until_), fmt::format("{:.0f}", promised)}};
  }

 private:
  void read_ahead() {
    const std::optional<Capture::Grab> grab = capture_->next();
    if (!grab) return;
    // Some files give no time for some frames, or for any.
    const double gap = grab->seconds - stamp_;
    const double step = gap > 0 && gap < kLongestFrameSeconds ? gap : 1 / frame_rate();
    seconds_ += count_ == 0 ? 0 : std::min(step, kLongestFrameSeconds);
    stamp_ = grab->seconds > 0 || count_ == 0 ? grab->seconds : stamp_ + step;
    ahead_ = Frame{upright(*grab), seconds_, count_++};
  }

  std::string name_;
  OpenFile file_;
  std::unique_ptr<Capture> capture_;
  Capture::Facts facts_;
  std::optional<Frame> ahead_;
  Frame given_;
  double given_until_ = 0;
  std::int64_t count_ = 0;
  double stamp_ = 0;
  double seconds_ = 0;
};

/// A camera or a stream.
class Broadcast final : public Feed {
 public:
  using Reopen = std::function<std::unique_ptr<Capture>()>;

  Broadcast(std::string name, std::unique_ptr<Capture> capture, const Cancellation& cancellation, Reopen reopen,
            const Message& silent, const Message& lost)
      : Feed(cancellation),
        name_(std::move(name)),
        capture_(std::move(capture)),
        reopen_(std::move(reopen)),
        lost_(lost),
        first_(grab()) {
    if (!first_) throw UserError(silent, {name_});
  }

  const std::string& name() const override { return name_; }
  bool is_live() const override { return true; }
  double frame_rate() const override { return kUsualFrameRate; }

  std::optional<Frame> next() override {
    if (first_) return std::exchange(first_, std::nullopt);
    if (!capture_) capture_ = reopen_();
    return grab();
  }

  std::optional<Notice> trouble() const override { return Notice{lost_}; }

 private:
  std::optional<Frame> grab() {
    if (const auto got = capture_ ? capture_->next() : std::nullopt)
      return Frame{upright(*got), clock_.milliseconds() / 1000, count_++};
    capture_.reset();  // While it is held, the system cannot give its number back to the camera.
    return std::nullopt;
  }

  std::string name_;
  std::unique_ptr<Capture> capture_;
  Reopen reopen_;
  Message lost_;
  Stopwatch clock_;
  std::int64_t count_ = 0;
  std::optional<Frame> first_;
};

/// A camera that is plugged in again may get another number, and its old number may go to another camera.
std::unique_ptr<Capture> find_again(const Camera& wanted, const Devices& devices, const Cancellation& cancellation) {
  std::vector<Camera> cameras = devices.find_cameras();
  cameras.insert(cameras.begin(), devices.probe_camera(wanted.device));
  for (const Camera& camera : cameras) {
    if (camera.state != Camera::State::Ready || camera.name != wanted.name) continue;
    if (std::unique_ptr<Capture> capture = devices.video().open_camera(camera.device, cancellation)) return capture;
  }
  return nullptr;
}

std::unique_ptr<Feed> open_camera(const Camera& camera, const Devices& devices) {
  if (camera.state == Camera::State::Absent) throw UserError(messages::kNoSuchCamera, {camera.device});
  if (camera.state == Camera::State::Busy) throw UserError(messages::kCameraBusy, {camera.device});
  if (camera.state == Camera::State::Forbidden) throw UserError(messages::kCameraForbidden, {camera.device});
  const Cancellation cancellation;
  return std::make_unique<Broadcast>(
      camera.device, devices.video().open_camera(camera.device, cancellation), cancellation,
      [camera, &devices, cancellation] { return find_again(camera, devices, cancellation); }, messages::kCameraSilent,
      messages::kCameraLost);
}

/// Where none works, it is the first one's trouble that is told.
std::unique_ptr<Feed> open_any_camera(const Devices& devices) {
  std::optional<Notice> trouble;
  for (const Camera& camera : devices.find_cameras()) {
    try {
      return open_camera(camera, devices);
    } catch (const UserError& refusal) {
      if (!trouble) trouble = refusal.notice;
    }
  }
  throw UserError(trouble.value_or(Notice{messages::kNoCamera}));
}

std::string without_password(std::string url) {
  const std::size_t host = url.find("://") + 3;
  const std::size_t at = url.substr(0, url.find_first_of("/?#", host)).rfind('@');
  return at == std::string::npos ? url : url.erase(host, at + 1 - host);
}

std::unique_ptr<Feed> open_url(const std::string& given, const Devices& devices, std::int64_t max_pixels) {
  const std::size_t colon = given.find("://");
  const std::string name = without_password(given);
  const auto* scheme = std::ranges::find(kSchemes, lang::to_upper(given.substr(0, colon)),
                                         [](const char* known) { return lang::to_upper(known); });
  if (scheme == kSchemes.end())
    throw UserError(messages::kUnknownScheme, {name, fmt::format("{}", fmt::join(kSchemes, ", "))});

  const Cancellation cancellation;
  const auto open = [url = *scheme + given.substr(colon), &devices, cancellation] {
    return devices.video().open_video(url, cancellation);
  };
  std::unique_ptr<Capture> capture = open();
  if (capture) check_size(capture->facts(), max_pixels);
  // A file on a web server comes faster than it plays, and its frames must not be dropped.
  if (capture && capture->facts().frame_count > 1 && std::string_view(*scheme).starts_with("http")) {
    return std::make_unique<Clip>(name, std::move(capture), cancellation, OpenFile(nullptr, std::fclose));
  }
  return std::make_unique<Broadcast>(name, std::move(capture), cancellation, open, messages::kStreamSilent,
                                     messages::kStreamLost);
}

std::unique_ptr<Feed> open_file(const std::string& path, const Devices& devices, std::int64_t max_pixels) {
  OpenFile file(std::fopen(path.c_str(), "rbe"), std::fclose);
  if (!file && (errno == ENOENT || errno == ENOTDIR)) throw UserError(messages::kNoSuchVideo, {path});
  if (!file) throw UserError(notice_of_unopened(errno));
  const Cancellation cancellation;
  // By its descriptor, since FFmpeg takes a colon in a name for a protocol and a percent sign for a pattern.
  std::unique_ptr<Capture> capture =
      devices.video().open_video("/proc/self/fd/" + std::to_string(fileno(file.get())), cancellation);
  if (!capture) throw UserError(messages::kNotAVideo, {path});
  check_size(capture->facts(), max_pixels);
  return std::make_unique<Clip>(path, std::move(capture), cancellation, std::move(file));
}

}  // namespace

std::unique_ptr<Feed> open_feed(const std::string& source, const Devices& devices, std::int64_t max_pixels) {
  if (source.empty()) return open_any_camera(devices);
  if (source.find_first_not_of("0123456789") == std::string::npos) {
    return open_camera(devices.probe_camera("/dev/video" + source), devices);
  }
  std::error_code unknown;
  const fs::file_status status = fs::status(source, unknown);
  if (!fs::exists(status) && source.find("://") != std::string::npos) return open_url(source, devices, max_pixels);
  if (fs::is_character_file(status) || source.starts_with("/dev/video") || source.starts_with("/dev/v4l/")) {
    return open_camera(devices.probe_camera(source), devices);
  }
  return open_file(source, devices, max_pixels);
}

}  // namespace shapelang::cli::live
