#pragma once

#include <opencv2/core/mat.hpp>
#include <span>
#include <vector>

#include "vision/reading.hpp"
#include "vision/sheet/rectify.hpp"

namespace shapelang::vision::sheet {

/// What a pupil drew for one box, ready for the reader. Places are in the pixels of the flat page.
struct Cutout {
  cv::Mat3b pixels;               ///< With no frame and no print. Empty for a box with nothing in it, however faint.
  cv::Rect area;                  ///< Of those pixels.
  cv::Rect extent;                ///< The box and all the ink that may be meant for it: what a person should see.
  std::vector<cv::Rect> marks;    ///< Each firm mark but a teacher's red ones; with none, each faint one.
  std::vector<cv::Rect> patches;  ///< As `Cover::patches`.

  bool hidden = false;     ///< Part of the box is covered, burnt out, torn off or outside the picture.
  bool is_faint = false;   ///< There is ink, and none of it is firm.
  bool overflows = false;  ///< There is ink beside the box, or ink that runs into print or into another box.

  /// The height of the taller marks, which are mostly outlines. Zero if there are none.
  float likely_figure_size() const;
  /// Whether a mark as large as a figure is neither in a figure nor taken back. The reading is of `pixels`.
  bool has_mark_left_out_of(const Reading& reading) const;
  /// Whether a patch is neither a part of a figure nor something that a figure is drawn on.
  bool has_patch_left_out_of(const Reading& reading) const;
};

/// One for each of the page's frames. A figure that crosses a frame is kept whole. `printed` is where the page has
/// anything else printed on it, in millimetres.
std::vector<Cutout> cut_out(const FlatPage& page, std::span<const cv::Rect2f> printed);

}  // namespace shapelang::vision::sheet
