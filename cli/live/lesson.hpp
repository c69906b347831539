#pragma once

#include <memory>
#include <optional>
#include <string>

#include "cli/live/corrections.hpp"
#include "cli/live/playback.hpp"
#include "cli/live/runner.hpp"
#include "cli/live/screen/view.hpp"
#include "cli/live/screen/zoom.hpp"
#include "cli/live/watcher.hpp"

namespace shapelang::cli::live {

/// What is going on in front of the class: it takes sightings, keys and time, and says what the screen should show.
class Lesson {
 public:
  /// The options and the runner must outlive this. Without `is_shown`, nothing is kept for a screen.
  Lesson(const CommonOptions& common, std::string source_name, Runner& runner, bool is_shown);

  /// Starts a run for each verdict.
  void take(Event event);
  /// Those keys that steer the playing and the zoom, or choose for a figure in doubt.
  void press(Key key);
  /// A person's word on the figure in doubt, if one is being asked about.
  void settle(const std::string& token);
  void advance(double seconds);
  void end_video() { video_ended_ = true; }
  /// Shows it for a few seconds.
  void remark(View::Remark remark);

  bool is_frozen() const { return frozen_; }
  int verdict_count() const { return verdict_count_; }
  /// Whether the last run has ended, by then.
  bool wait_for_run(std::chrono::milliseconds patience) const { return !playback_ || playback_->wait(patience); }
  /// Nothing is playing, and nobody has paused to look.
  bool is_idle() const;

  /// `newest` is the camera's newest frame, which is shown if the tracker has fallen behind.
  View view(const vision::Frame& newest = {}) const;

 private:
  void see(Sighting sighting);
  void aim_zoom();
  std::optional<std::size_t> figure_in_doubt() const;
  std::vector<View::Choice> choices() const;
  void start_run(const vision::Verdict& verdict, const Sighting& sighting);
  bool is_run_in_view() const;
  void show_reading(View& view) const;
  void show_run(const Playback& playback, View& view) const;
  void show_notice(const Notice& notice, Tone tone, const vision::Reading& reading, View& view) const;
  void add_badges(View& view) const;

  const CommonOptions& common_;
  std::string source_name_;
  Runner& runner_;
  bool is_shown_;

  Sighting uncorrected_;
  Corrections corrections_;
  Sighting sighting_;
  std::size_t chosen_ = 0;
  Zoom zoom_;
  bool zooms_ = true;
  std::optional<Notice> outage_;
  std::unique_ptr<Playback> playback_;
  int verdict_count_ = 0;
  int steps_per_second_;
  bool paused_ = false;
  bool frozen_ = false;
  bool video_ended_ = false;
  View::Remark remark_;
  double remark_seconds_ = 0;
};

}  // namespace shapelang::cli::live
