#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <opencv2/core/mat.hpp>
#include <optional>
#include <vector>

#include "vision/reading.hpp"

namespace shapelang::vision {

enum class Mirror : std::uint8_t { Detect, Yes, No };

struct TrackOptions {
  Mirror mirror = Mirror::Detect;
  bool best_guess = false;      ///< An unsure reading settles as soon as a sure one would.
  double hold_seconds = 0.45;   ///< How long a program must lie still.
  double patience_seconds = 3;  ///< How long a suspicion holds a program up, and a doubt goes unreported.
  double busy_seconds = 0.1;    ///< Between readings while a page is coming to rest.
  double idle_seconds = 0.2;    ///< Between readings while it moves or is in doubt.
  double rest_seconds = 1;      ///< Between readings while not a pixel seems to change.
  float most_drift = 0.8F;      ///< Figure sizes a second. A page that travels faster is not still; shake is no travel.
};

struct Frame {
  cv::Mat pixels;      ///< 8-bit BGR or grey.
  double seconds = 0;  ///< By any clock. Frames may come at any rate, evenly or not.
  std::int64_t index = 0;
};

enum class Phase : std::uint8_t {
  Empty,      ///< No figures.
  Settling,   ///< They are moving, or have not been still for long enough.
  Covered,    ///< Something hides a part of the program, or may.
  PartlyOut,  ///< A part of the program is outside the frame, or may be.
  Unsure,     ///< They are still, and the reading has doubts.
  Settled,    ///< They are the program of the last verdict.
};

/// A new program has settled. Its reading is `Ok`, or else `Unsure` and did not get better.
struct Verdict {
  Reading reading;
  std::int64_t frame = 0;  ///< The index of the frame in which it settled, and that its boxes are in.
  bool mirrored = false;
  bool mirror_unclear = false;  ///< The reading's `WhichWayUp` doubt is about mirroring.
};

/// What is known after a frame. Boxes are in that frame's own pixels, even if it is mirrored.
struct Tracking {
  Phase phase = Phase::Empty;
  Reading reading;                 ///< The evidence of the recent frames, summed.
  std::optional<Reading> settled;  ///< The last verdict's reading where it now lies, while its page is in view.
  bool mirrored = false;
  bool mirror_unclear = false;    ///< As in `Verdict`.
  std::vector<Verdict> verdicts;  ///< Those that this frame brought, oldest first. Nearly always none.
};

/// Follows a program on paper through a video, and says once when each new one has settled.
///
/// It follows the figures in every frame, and has only a few frames a second read. The result depends on the frames
/// and their times alone. One thread may use it at a time.
class Tracker {
 public:
  /// Usually calls `Reader::read`.
  using Read = std::function<Reading(const cv::Mat& picture)>;

  explicit Tracker(Read read, const TrackOptions& options = {});
  ~Tracker();
  Tracker(Tracker&& other) noexcept;
  Tracker& operator=(Tracker&& other) noexcept;
  Tracker(const Tracker&) = delete;
  Tracker& operator=(const Tracker&) = delete;

  /// Keeps no hold on the frame's pixels. Throws std::invalid_argument for an empty frame or another pixel type.
  Tracking see(const Frame& frame);

  /// A person's word that the whole program is in view, although it seems covered or partly out.
  void insist();

  /// At the end of a video: the unsure reading that was still being given time, if there is one.
  std::optional<Verdict> finish();

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace shapelang::vision
