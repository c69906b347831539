#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "vision/track/look.hpp"

// What differs between an earlier look and the present: by the readings, and by the pixels.
namespace shapelang::vision::track {

/// Boxes in the current frame.
struct Difference {
  std::vector<cv::Rect2f> kept;
  std::vector<cv::Rect2f> gone;
  std::vector<cv::Rect2f> fresh;  ///< Figures that are new, have another token, or have come into doubt.
  bool same_page = false;         ///< At least half of the present figures were there, with the same tokens.

  /// Those that are gone and those that are fresh.
  std::vector<cv::Rect2f> altered() const;
};

Difference difference_between(const Look& then, const Reading& now);

enum class Change : std::uint8_t {
  Slight,  ///< As from a printed 8 to a printed 9 in the very same place. Noise reaches this now and then.
  Plain,
  Darker,  ///< Plain, and with ink where there was none. Glare only ever takes ink away.
};

/// Whether the ink in any of the boxes has changed, more than blur, noise and light have changed the rest of the page.
/// A reading that differs where the ink does not is a slip of the reader's.
bool ink_changed(const Look& then, const Shot& now, std::span<const cv::Rect2f> boxes, Change least);

/// Whether anything at all may have been added, taken or changed, anywhere in the frame. It errs towards yes, and
/// takes a small part of the time of a reading.
bool may_have_changed(const Look& then, const Shot& now);

/// The logarithm of each channel, in which a change of light is a constant.
cv::Mat3f log_colors(const cv::Mat3b& picture);

/// Where two coarse crops of `log_colors` differ, allowing for a cell's misfit and for the change of light under
/// `anchors`. By default, by enough for a hand: pale skin is about twice that much darker than paper in blue.
cv::Mat1b changed_cells(const cv::Mat3f& then, const cv::Mat3f& now, const cv::Mat1b& anchors, float least = 0.16F);

}  // namespace shapelang::vision::track
