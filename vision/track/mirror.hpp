#pragma once

#include "vision/track/tracker.hpp"

namespace shapelang::vision::track {

/// Decides whether the video is mirrored, from readings of a frame as it came and of the same frame flipped.
///
/// Mirrored glyphs are often read with no doubt, as a 2 for a 5, but hardly ever as surely as the real ones. What one
/// page shows is kept for the next, which may be of plain figures and show nothing.
class MirrorJudge {
 public:
  explicit MirrorJudge(Mirror setting) : setting_(setting) {}

  bool is_mirrored() const { return setting_ == Mirror::Detect ? odds() > 0 : setting_ == Mirror::Yes; }
  /// The glyphs have something to say and it is not enough, and the two sides are different programs.
  bool is_unclear() const;

  bool wants_evidence() const;
  /// Each reading's `mirrored` is said of the frame as it came.
  void weigh(const Reading& as_it_came, const Reading& flipped);
  /// The page has changed. What it showed is forgotten, unless `keep` was called.
  void restart();
  void keep();

 private:
  /// Logarithms of the odds for a mirror. The first is enough to hold against any one oddity of a program.
  static constexpr double kFirstOdds = -2.5;
  double odds() const { return pairs_ == 0 ? before_ : before_ + (glyphs_ + layout_) / pairs_; }

  Mirror setting_;
  double before_ = kFirstOdds;
  double glyphs_ = 0;
  double layout_ = 0;
  int pairs_ = 0;
  bool sides_differ_ = false;
};

}  // namespace shapelang::vision::track
