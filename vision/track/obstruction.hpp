#pragma once

#include "vision/track/changes.hpp"

// Whether the figures in view are the whole program. A part of a program is often a program too, so only this stands
// between a resting hand and a wrong answer.
namespace shapelang::vision::track {

/// Something that is larger than a card, and new, lies where the page read otherwise before.
bool is_covered(const Look& then, const Shot& now, const Reading& reading, const Difference& difference);

/// Figures that stood beside those in view are now outside the frame.
bool has_slid_out(const Shot& now, const Difference& difference);

/// A suspicion, for a page that has never been seen whole: something of the colour of skin reaches over the paper to
/// the figures.
bool seems_under_a_hand(const Shot& now, const Reading& reading);

/// Another: the page lies across an edge of the frame, and its next figure or row would still be beyond it.
/// `displacement` is how far it has come, in pixels.
bool seems_half_in(const Shot& now, const Reading& reading, cv::Point2f displacement);

}  // namespace shapelang::vision::track
