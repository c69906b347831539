#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "vision/track/changes.hpp"
#include "vision/track/tracker.hpp"

namespace shapelang::vision::track {

/// A page that has held still, and all that is known of it.
struct StillPage {
  Look look;  ///< The current frame, with the summed reading.
  std::int64_t frame = 0;
  double unchanged_seconds = 0;  ///< For how long it has read as it does now.
  cv::Point2f displacement;
  bool mirror_unclear = false;
};

/// Remembers the last program, and decides whether a page that has held still is a new one.
class Debouncer {
 public:
  explicit Debouncer(const TrackOptions& options) : options_(options) {}

  /// The page has made this step.
  void move(const Motion& step);
  /// Takes note of every clear look, still or not: a hand may come to rest on a page before it has settled.
  void notice(const Look& look);
  void insist() { insisting_ = true; }
  /// The picture is changing, so a doubt that the picture caused no longer stands, and nor does a person's word.
  void unsettle();

  /// May add a doubt to the page's reading.
  Phase decide(StillPage& present, std::vector<Verdict>& verdicts);
  std::optional<Verdict> finish();

  bool is_last_program(const Reading& reading) const { return last_ && last_->reading.program == reading.program; }
  /// The last verdict's reading, if this is a reading of its page.
  std::optional<Reading> settled_in(const Reading& reading) const;

 private:
  /// An unsure reading that is being given time to get better.
  struct Pending {
    StillPage latest;
    double since = 0;
    bool is_passing = false;  // A better picture would cure it.

    double seconds() const { return latest.look.seconds - since; }
  };

  enum class Ink : std::uint8_t { Same, New, TooPoorToTell };

  void drop_passing_doubt();
  std::optional<Phase> obstruction(const Look& before, const Look& now) const;
  std::optional<Phase> suspicion(const StillPage& present) const;
  std::optional<Phase> compare_with(Look& last, StillPage& present);
  Ink weigh_ink(const Look& last, const StillPage& present, const Difference& difference) const;
  Phase hold(const StillPage& present, bool is_passing, std::vector<Verdict>& verdicts);
  Verdict settle(const StillPage& present);

  TrackOptions options_;
  std::optional<Look> last_;     // Of the last verdict.
  std::optional<Look> fullest_;  // The look with the most figures since then.
  std::optional<Pending> pending_;
  std::optional<double> suspected_at_;
  bool insisting_ = false;
};

}  // namespace shapelang::vision::track
