#pragma once

#include <atomic>
#include <functional>
#include <mutex>

#include "cli/live/session.hpp"
#include "tests/cli/command_fixture.hpp"

namespace shapelang::cli::live {

/// Runs `live` in this process, with a camera that the test plugs in and a window at which the test presses keys.
/// The camera shows made-up cards, and the recogniser reads whatever `show` was last given.
class LiveTest : public CommandTest {
 protected:
  /// Does what a person would at each new picture of the window, and returns their key.
  using Act = std::function<Key()>;

  LiveTest();

  void show(const std::string& cards);
  void plug_in(std::vector<Camera> cameras);
  /// What has been written so far, to either channel.
  std::string written() const;
  /// An act that does nothing until this has been written, and then does `then`.
  Act after(const std::string& text, const Act& then = {}) const;
  /// Each act is repeated for as long as it returns `kWait`. After the last, the window is closed.
  Reply run_live(const std::vector<std::string>& words, const std::vector<Act>& acts = {});

  static constexpr Key kWait = static_cast<Key>(0xFF);

  Settings settings;
  Devices devices;
  cv::Mat screen;
  int pictures_shown = 0;
  std::atomic<int> frames_given = 0;
  std::atomic<bool> is_reader_stuck = false;

 private:
  class Webcam;
  class Library;
  class Person;

  std::vector<Camera> cameras() const;

  mutable std::mutex mutex_;
  std::string cards_;
  std::vector<Camera> cameras_;
  Reply reply_;
  std::shared_ptr<VideoLibrary> library_;
};

}  // namespace shapelang::cli::live
