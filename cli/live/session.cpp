#include "cli/live/session.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <thread>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/io/log.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/json.hpp"
#include "cli/core/report/text.hpp"
#include "cli/live/catalogue/words.hpp"
#include "cli/live/interruption.hpp"
#include "cli/live/lesson.hpp"
#include "cli/live/recorder.hpp"
#include "cli/live/screen/screen.hpp"
#include "cli/live/snapshot.hpp"

namespace shapelang::cli::live {
namespace {

using namespace std::chrono_literals;
namespace fs = std::filesystem;

constexpr double kScreenRate = 30;
constexpr double kLingerSeconds = 3;  // The window stays for so long after a video and its last run have ended.
constexpr int kNarrowestScreen = 640;
constexpr int kWidestScreen = 1920;  // A larger window is stretched, which costs less than drawing it.

ExitCode list_cameras(const CommonOptions& common, const Console& console, const Devices& devices) {
  const std::vector<Camera> cameras = devices.find_cameras();
  for (const Camera& camera : cameras) {
    const bool is_forbidden = camera.state == Camera::State::Forbidden;
    const std::string name = is_forbidden ? words::kNamelessCamera.in(common.locale) : printable(camera.name);
    console.out.write(common.json ? json_line_for_camera(camera.device, camera.name)
                                  : fmt::format("{:<14}{}\n", camera.device, name));
  }
  if (cameras.empty()) console.err.write(explain({messages::kNoCamera}, "shapelang", common.locale));
  return ExitCode::Done;
}

vision::Tracker make_tracker(const Settings& settings, const CommonOptions& common, const Recognizer& recognize) {
  vision::TrackOptions options;
  if (settings.mirror) options.mirror = vision::Mirror::Yes;
  if (settings.no_mirror) options.mirror = vision::Mirror::No;
  options.best_guess = common.best_guess;
  options.patience_seconds += settings.hold_milliseconds / 1000.0 - options.hold_seconds;
  options.hold_seconds = settings.hold_milliseconds / 1000.0;
  const auto read = [&](const cv::Mat& picture) {
    const Stopwatch watch;
    vision::Reading reading = recognize(picture, common.scan.read);
    log_time("found " + std::to_string(reading.figures.size()) + " figures", watch.milliseconds());
    return reading;
  };
  return vision::Tracker(read, options);
}

/// The main thread's part: it hands the watcher's events to the lesson, and the lesson's views to the window and the
/// recording.
class Session {
 public:
  Session(const Settings& settings, const CommonOptions& common, const Console& console, const Recognizer& recognize,
          Feed& feed, std::unique_ptr<Window> window, std::unique_ptr<Recorder> recorder)
      : settings_(settings),
        locale_(common.locale),
        in_step_(!window && !feed.is_live()),
        recorder_(std::move(recorder)),
        runner_(common, console, !in_step_),
        lesson_(common, feed.name(), runner_, window || recorder_),
        watcher_(feed, make_tracker(settings, common, recognize), !in_step_),
        window_(std::move(window)) {}

  /// Whether the video came to its end.
  bool run() {
    if (in_step_) {
      follow_video();
    } else {
      follow_clock();
    }
    const bool ended = watcher_.has_ended();
    window_.reset();
    watcher_.stop();
    while (!watcher_.has_ended()) take_events(10ms);
    if (recorder_) recorder_->finish();
    if (snapshot_.valid()) report_snapshot();
    runner_.finish();
    if (in_step_) log_time("watched " + std::to_string(sightings_) + " frames", clock_.milliseconds());
    return ended;
  }

  int verdict_count() const { return lesson_.verdict_count(); }

 private:
  /// Frame by frame and by the video's clock, so that the lines and the recording are the same on any machine.
  void follow_video() {
    double before = 0;
    while (!Interruption::has_come() && !watcher_.has_ended()) {
      std::optional<Event> event = watcher_.next_event(100ms);
      if (!event) continue;
      const double seconds = std::get<Sighting>(*event).frame.seconds;
      ++sightings_;
      lesson_.advance(seconds - std::exchange(before, seconds));
      lesson_.take(*std::move(event));
      do {
        runner_.check();
      } while (!lesson_.wait_for_run(100ms) && !Interruption::has_come());
      if (recorder_ && recorder_->is_due(seconds)) recorder_->add(screen_.draw(lesson_.view(), kScreenWidth), seconds);
    }
  }

  void follow_clock() {
    double before = seconds();
    double due = before;
    double idle_seconds = 0;
    while (!Interruption::has_come() && idle_seconds < kLingerSeconds) {
      const double now = seconds();
      const double elapsed = now - std::exchange(before, now);
      lesson_.advance(elapsed);
      take_events(0ms);
      runner_.check();
      if (snapshot_.valid() && snapshot_.wait_for(0s) == std::future_status::ready) report_snapshot();
      if (watcher_.has_ended()) {
        lesson_.end_video();
        idle_seconds = lesson_.is_idle() ? idle_seconds + elapsed : 0;
      }
      present(now);

      due = std::max(due + 1 / kScreenRate, now);
      const Input input = wait_until(due);
      if (input.key == Key::Quit) return;
      if (input.key != Key::None) idle_seconds = 0;
      obey(input);
    }
  }

  double seconds() const { return clock_.milliseconds() / 1000; }

  void take_events(std::chrono::milliseconds patience) {
    while (std::optional<Event> event = watcher_.next_event(std::exchange(patience, 0ms))) {
      lesson_.take(*std::move(event));
    }
  }

  void present(double now) {
    if (!window_ && !recorder_) return;
    if (std::optional<vision::Frame> frame = watcher_.newest_frame()) newest_ = *std::move(frame);
    const Stopwatch watch;
    // A whole number of sixteenths keeps the shape exact, so that the window does not creep.
    int width = window_ ? std::clamp((window_->width() + 8) / 16 * 16, kNarrowestScreen, kWidestScreen) : kScreenWidth;
    if (recorder_) width = std::max(width, kScreenWidth);
    view_ = lesson_.view(newest_);
    picture_ = screen_.draw(view_, width);
    if (window_) window_->show(pixels_of(picture_));
    if (recorder_) recorder_->add(picture_, now);
    log_time("drew the screen", watch.milliseconds());
  }

  Input wait_until(double due) {
    const int milliseconds = std::max(cvRound(1000 * (due - seconds())), 1);
    if (window_) return window_->wait(milliseconds);
    std::this_thread::sleep_for(std::chrono::milliseconds(milliseconds));
    return {};
  }

  void obey(const Input& input) {
    const Key key = input.key;
    lesson_.press(key);
    if (key == Key::Digit) lesson_.settle({input.digit});
    if (key == Key::Click) {
      if (const auto choice = choice_at(view_, input.x, input.y)) lesson_.settle(view_.choices[*choice].token);
    }
    watcher_.freeze(lesson_.is_frozen());
    if (key == Key::Accept) watcher_.insist();
    if (key == Key::Snapshot && !snapshot_.valid()) {
      snapshot_ =
          std::async(std::launch::async, save_snapshot, settings_.snapshots, picture_, view_.frame, view_.mirrored);
    }
  }

  /// A snapshot that fails does not end the lesson.
  void report_snapshot() {
    try {
      const fs::path path = snapshot_.get();
      runner_.tell(words::kSaved.in(locale_, {printable(path.string())}) + '\n');
      lesson_.remark({words::kSaved.in(locale_, {path.filename()}), Tone::Good});
    } catch (const UserError& refusal) {
      runner_.tell(explain(refusal.notice, "shapelang", locale_));
      lesson_.remark({refusal.notice.what(locale_), Tone::Error});
    }
  }

  const Settings& settings_;
  Locale locale_;
  bool in_step_;
  Stopwatch clock_;
  std::int64_t sightings_ = 0;
  Screen screen_;
  vision::Frame newest_;
  View view_;
  cv::Mat picture_;
  std::future<fs::path> snapshot_;
  std::unique_ptr<Recorder> recorder_;
  Runner runner_;
  Lesson lesson_;
  Watcher watcher_;
  std::unique_ptr<Window> window_;  // Last, so that it closes before anything is waited for.
};

}  // namespace

ExitCode run_session(const Settings& settings, const CommonOptions& common, const Console& console,
                     const Recognizer& recognize, const Devices& devices) {
  if (settings.list_cameras) return list_cameras(common, console, devices);
  if (std::error_code absent; fs::equivalent(settings.record, settings.source, absent)) {
    throw UserError(messages::kWouldOverwrite, {settings.record.string()});
  }
  const std::unique_ptr<Feed> feed = open_feed(settings.source, devices, common.scan.decode.max_pixels);
  const Interruption interruption;
  const cv::Size size(kScreenWidth, kScreenHeight);
  std::unique_ptr<Recorder> recorder;
  if (!settings.record.empty()) {
    const double rate = settings.headless ? std::clamp(feed->frame_rate(), 10.0, 60.0) : kScreenRate;
    recorder = std::make_unique<Recorder>(settings.record, size, rate, devices.video());
  }
  std::unique_ptr<Window> window = settings.headless ? nullptr : devices.open_window(size, settings.fullscreen);
  if (!settings.headless && !window) throw UserError(messages::kNoDisplay);

  Session session(settings, common, console, recognize, *feed, std::move(window), std::move(recorder));
  if (!session.run()) return ExitCode::Done;
  if (const std::optional<Notice> trouble = feed->trouble()) throw UserError(*trouble);
  if (session.verdict_count() == 0) console.err.write(explain({messages::kNothingSettled}, "shapelang", common.locale));
  return ExitCode::Done;
}

}  // namespace shapelang::cli::live
