#include "tests/live/live_fixture.hpp"

#include <thread>

#include "cli/command_table.hpp"
#include "cli/core/io/log.hpp"
#include "cli/core/report/text.hpp"
#include "tests/live/table.hpp"

namespace shapelang::cli::live {

using namespace std::chrono_literals;

class LiveTest::Webcam final : public Capture {
 public:
  Webcam(LiveTest& test, std::string device) : test_(test), device_(std::move(device)) {}

  Facts facts() const override { return {}; }

  std::optional<Grab> next() override {
    std::this_thread::sleep_for(30ms);
    if (test_.devices.probe_camera(device_).state != Camera::State::Ready) return std::nullopt;
    const std::scoped_lock lock(test_.mutex_);
    picture_ = vision::picture_of(vision::cards_of(test_.cards_));
    ++test_.frames_given;
    return Grab{pixels_of(picture_)};
  }

 private:
  LiveTest& test_;
  std::string device_;
  cv::Mat picture_;
};

/// The real one, but for cameras.
class LiveTest::Library final : public VideoLibrary {
 public:
  explicit Library(LiveTest& test) : test_(test), real_(system_devices()) {}

  std::unique_ptr<Capture> open_camera(const std::string& device, const Cancellation& /*cancellation*/) const override {
    return device == "/dev/video9" ? nullptr : std::make_unique<Webcam>(test_, device);
  }
  std::unique_ptr<Capture> open_video(const std::string& name, const Cancellation& cancellation) const override {
    return real_.video().open_video(name, cancellation);
  }
  std::unique_ptr<Encoder> create_video(const std::string& path, int width, int height, double rate) const override {
    return real_.video().create_video(path, width, height, rate);
  }

 private:
  LiveTest& test_;
  Devices real_;
};

class LiveTest::Person final : public Window {
 public:
  Person(LiveTest& test, std::vector<Act> acts) : test_(test), acts_(std::move(acts)) {}

  int width() const override { return 640; }

  void show(const Pixels& pixels) override {
    test_.screen = copy_of(pixels);
    ++test_.pictures_shown;
  }

  Input wait(int milliseconds) override {
    std::this_thread::sleep_for(std::chrono::milliseconds(milliseconds));
    if (done_ == acts_.size()) return {Key::Quit};
    if (const Key key = acts_[done_](); key != kWait) {
      ++done_;
      return {key};
    }
    if (waiting_.milliseconds() < 90'000) return {};
    ADD_FAILURE() << "act " << done_ << " waited in vain, after: " << test_.written();
    test_.is_reader_stuck = false;
    return {Key::Quit};
  }

 private:
  LiveTest& test_;
  std::vector<Act> acts_;
  std::size_t done_ = 0;
  Stopwatch waiting_;
};

LiveTest::LiveTest() : library_(std::make_shared<Library>(*this)) {
  cv::setNumThreads(0);
  settings.hold_milliseconds = 200;
  settings.no_mirror = true;
  devices.find_cameras = [this] { return cameras(); };
  devices.probe_camera = [this](const std::string& device) {
    const std::vector<Camera> all = cameras();
    const auto found = std::ranges::find(all, device, &Camera::device);
    return found == all.end() ? Camera{device} : *found;
  };
  devices.video = [this]() -> const VideoLibrary& { return *library_; };
  // By the picture, since the cards may have changed while it was on its way.
  recognize = [this, known = std::vector<std::string>()](const cv::Mat& picture, const vision::ReadOptions&) mutable {
    while (is_reader_stuck) std::this_thread::sleep_for(5ms);
    if (const std::scoped_lock lock(mutex_); known.empty() || known.back() != cards_) known.push_back(cards_);
    return vision::cards_of(std::ranges::min(known, {}, [&](const std::string& cards) {
      return cv::norm(picture, vision::picture_of(vision::cards_of(cards)));
    }));
  };
  plug_in({{"/dev/video0", "CommandTest camera", Camera::State::Ready}});
}

void LiveTest::show(const std::string& cards) {
  const std::scoped_lock lock(mutex_);
  cards_ = cards;
}

void LiveTest::plug_in(std::vector<Camera> cameras) {
  const std::scoped_lock lock(mutex_);
  cameras_ = std::move(cameras);
}

std::vector<Camera> LiveTest::cameras() const {
  const std::scoped_lock lock(mutex_);
  return cameras_;
}

std::string LiveTest::written() const {
  const std::scoped_lock lock(mutex_);
  return reply_.out + reply_.err;
}

LiveTest::Act LiveTest::after(const std::string& text, const Act& then) const {
  return [=, this] {
    if (written().find(text) == std::string::npos) return kWait;
    return then ? then() : Key::None;
  };
}

Reply LiveTest::run_live(const std::vector<std::string>& words, const std::vector<Act>& acts) {
  reply_ = {};
  devices.open_window = [&](cv::Size /*size*/, bool /*fullscreen*/) { return std::make_unique<Person>(*this, acts); };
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
    reply_.exit_code = static_cast<int>(run_session(settings, parse_arguments(call), console, recognize, devices));
  } catch (const UserError& refusal) {
    reply_.err += explain(refusal.notice, "shapelang", Locale());
    reply_.exit_code = static_cast<int>(refusal.notice.exit_code);
  }
  return reply_;
}

}  // namespace shapelang::cli::live
