#pragma once

#include <deque>

#include "vision/track/look.hpp"
#include "vision/track/tracker.hpp"

namespace shapelang::vision::track {

/// Tells a page that lies still, or only shakes, from one that travels or has something moving over it.
class Stillness {
 public:
  explicit Stillness(const TrackOptions& options) : options_(options) {}

  /// Another page has appeared.
  void restart(const Shot& now, double seconds);
  /// The page, whose figures are those of `key`, has made this step since the last frame.
  void see(const Shot& now, double seconds, const Look& key, const Motion& step);

  /// When something last moved on or beside the figures.
  double calm_since() const { return calm_since_; }
  bool is_travelling() const { return travelling_; }
  /// How far the page has come since it appeared, in pixels.
  cv::Point2f displacement() const { return displacement_; }

 private:
  struct Moment {
    double seconds = 0;
    Motion to_now;
  };

  bool is_disturbed(const Shot& now, const cv::Rect2f& program, float unit) const;
  float speed_of(cv::Point2f point) const;

  TrackOptions options_;
  Shot calm_;  // From the start of the calm, so that a slow hand adds up.
  double calm_since_ = 0;
  std::deque<Moment> path_;
  bool travelling_ = false;
  cv::Point2f displacement_;
};

}  // namespace shapelang::vision::track
