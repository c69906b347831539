#include "tests/live/studio.hpp"

#include <thread>

#include "cli/io/log.hpp"
#include "cli/report/text.hpp"
#include "tests/live/table.hpp"

namespace shapelang::cli::live {

using namespace std::chrono_literals;

class Studio::Webcam final : public Capture {
 public:
  Webcam(Studio& studio, std::string device) : studio_(studio), device_(std::move(device)) {}

  Facts facts() const override { return {}; }

  std::optional<Grab> next() override {
    std::this_thread::sleep_for(30ms);
    if (studio_.equipment.probe_camera(device_).state != Camera::State::Ready) return std::nullopt;
    const std::scoped_lock lock(studio_.mutex_);
    picture_ = vision::picture_of(vision::cards_of(studio_.cards_));
    ++studio_.frames_given;
    return Grab{pixels_of(picture_)};
  }

 private:
  Studio& studio_;
  std::string device_;
  cv::Mat picture_;
};

/// The real one, but for cameras.
class Studio::Library final : public VideoLibrary {
 public:
  explicit Library(Studio& studio) : studio_(studio), real_(system_equipment()) {}

  std::unique_ptr<Capture> open_camera(const std::string& device) const override {
    return device == "/dev/video9" ? nullptr : std::make_unique<Webcam>(studio_, device);
  }
  std::unique_ptr<Capture> open_video(const std::string& name) const override { return real_.video().open_video(name); }
  std::unique_ptr<Encoder> create_video(const std::string& path, int width, int height, double rate) const override {
    return real_.video().create_video(path, width, height, rate);
  }

 private:
  Studio& studio_;
  Equipment real_;
};

class Studio::Person final : public Window {
 public:
  Person(Studio& studio, std::vector<Act> acts) : studio_(studio), acts_(std::move(acts)) {}

  int width() const override { return 640; }

  void show(const Pixels& pixels) override {
    studio_.screen = copy_of(pixels);
    ++studio_.pictures_shown;
  }

  Key wait(int milliseconds) override {
    std::this_thread::sleep_for(std::chrono::milliseconds(milliseconds));
    if (done_ == acts_.size()) return Key::Quit;
    if (const Key key = acts_[done_](); key != kWait) {
      ++done_;
      return key;
    }
    if (waiting_.milliseconds() < 90'000) return Key::None;
    ADD_FAILURE() << "act " << done_ << " waited in vain, after: " << studio_.written();
    studio_.is_reader_stuck = false;
    return Key::Quit;
  }

 private:
  Studio& studio_;
  std::vector<Act> acts_;
  std::size_t done_ = 0;
  Stopwatch waiting_;
};

Studio::Studio() : library_(std::make_shared<Library>(*this)) {
  cv::setNumThreads(0);
  settings.hold_milliseconds = 200;
  settings.no_mirror = true;
  equipment.find_cameras = [this] { return cameras(); };
  equipment.probe_camera = [this](const std::string& device) {
    const std::vector<Camera> all = cameras();
    const auto found = std::ranges::find(all, device, &Camera::device);
    return found == all.end() ? Camera{device} : *found;
  };
  equipment.video = [this]() -> const VideoLibrary& { return *library_; };
  // By the picture, since the cards may have changed while it was on its way.
  recognize = [this, known = std::vector<std::string>()](const cv::Mat& picture, const vision::ReadOptions&) mutable {
    while (is_reader_stuck) std::this_thread::sleep_for(5ms);
    if (const std::scoped_lock lock(mutex_); known.empty() || known.back() != cards_) known.push_back(cards_);
    return vision::cards_of(std::ranges::min(known, {}, [&](const std::string& cards) {
      return cv::norm(picture, vision::picture_of(vision::cards_of(cards)));
    }));
  };
  plug_in({{"/dev/video0", "Desk camera", Camera::State::Ready}});
}

void Studio::show(const std::string& cards) {
  const std::scoped_lock lock(mutex_);
  cards_ = cards;
}

void Studio::plug_in(std::vector<Camera> cameras) {
  const std::scoped_lock lock(mutex_);
  cameras_ = std::move(cameras);
}

std::vector<Camera> Studio::cameras() const {
  const std::scoped_lock lock(mutex_);
  return cameras_;
}

std::string Studio::written() const {
  const std::scoped_lock lock(mutex_);
  return reply_.out + reply_.err;
}

Studio::Act Studio::after(const std::string& text, const Act& then) const {
  return [=, this] {
    if (written().find(text) == std::string::npos) return kWait;
    return then ? then() : Key::None;
  };
}

Reply Studio::run_live(const std::vector<std::string>& words, const std::vector<Act>& acts) {
  reply_ = {};
  equipment.open_window = [&](cv::Size /*size*/, bool /*fullscreen*/) { return std::make_unique<Person>(*this, acts); };
  const auto into = [this](std::string& text) {
    return Channel{[this, &text](std::string_view more) {
      const std::scoped_lock lock(mutex_);
      text += more;
    }};
  };
  std::vector<std::string> call{"live"};
  call.insert(call.end(), words.begin(), words.end());
  try {
    const Console console{nullptr, into(reply_.out), into(reply_.err)};
    reply_.exit_code = static_cast<int>(run_session(settings, parse_arguments(call), console, recognize, equipment));
  } catch (const Refusal& refusal) {
    reply_.err += explain(refusal.notice, "shapelang", Tongue::English);
    reply_.exit_code = static_cast<int>(refusal.notice.exit_code);
  }
  return reply_;
}

}  // namespace shapelang::cli::live
