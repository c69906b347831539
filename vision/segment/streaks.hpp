#pragma once

#include "vision/segment/segmenter.hpp"

namespace shapelang::vision {

/// Lengths are in figure sizes.
struct StreakOptions {
  float least_drawn_score = 0.3F;  ///< Of a candidate whose box is not bare paper.
  float least_darkness = 0.33F;    ///< As a share of the strokes'.
  float longest_gap = 0.1F;
  float middle_share = 0.8F;     ///< Of a mark's box. A line that misses this part crosses nothing out.
  float least_overshoot = 0.3F;  ///< At each end of the mark.
  float bare_length = 1.8F;      ///< A pupil's stroke ends sooner than this on bare paper.
  float widest_ruling = 1.5F;    ///< A line with a like one this near on each side is the paper's ruling.
  float ruling_darkness = 0.6F;  ///< As a share of that line's.
};

/// Finds folds, a copier's streaks and printed rules. Close up they look like a pupil's crossing-out, but they are
/// straight and run on far over bare paper, which the networks' crops do not show.
class StreakFinder {
 public:
  explicit StreakFinder(const Segmentation& found, const StreakOptions& options = {});

  /// Whether one runs through this box of the picture.
  [[nodiscard]] bool crosses(const cv::Rect2f& box) const;

 private:
  /// How a line goes on from a point, in one direction.
  struct Run {
    int length = 0;
    int bare = 0;  ///< Its last stretch, since it left a mark.
    cv::Point2f end;
  };

  [[nodiscard]] Run follow(cv::Point2f from, cv::Point2f step) const;
  [[nodiscard]] bool is_streak(cv::Point2f through, cv::Point2f step, float reach) const;
  [[nodiscard]] bool is_ruling(const Run& run, cv::Point2f step) const;
  [[nodiscard]] float darkness_along(cv::Point2f from, cv::Point2f step, int length) const;

  StreakOptions options_;
  float scale_;
  float unit_;       // In the view's pixels, as are the rest.
  cv::Mat1b lines_;  // The darkness of thin lines, widened so that they need not be quite straight.
  cv::Mat1b drawn_;
  float least_darkness_ = 0;
};

}  // namespace shapelang::vision
