#pragma once

#include <span>
#include <vector>

#include "vision/classify/evidence.hpp"
#include "vision/image/boxes.hpp"
#include "vision/segment/detector.hpp"

namespace shapelang::vision {

/// What a mark is to the program, given all of the page. The probabilities sum to one.
struct Presence {
  float figure = 0;
  float taken_back = 0;
  float writing = 0;
  float nothing = 0;
};

inline constexpr std::array<std::string_view, 4> kPresenceNames{"figure", "taken-back", "writing", "nothing"};

/// A candidate that has been looked at.
struct Mark {
  Candidate found;
  cv::Rect2f box;    ///< As on the page when it is upright.
  cv::Rect2f shown;  ///< As in the picture that was given.
  Evidence evidence;
  Presence presence;
  bool has_program_ink = false;  ///< The detector marked ink in it that no figure explains,
  bool is_only_ink = false;      ///< and gave it no box.
  bool is_streaked = false;      ///< It looks crossed out, perhaps only by a fold or a streak.

  [[nodiscard]] bool is_figure() const { return presence.figure > 0.5F; }
  /// A figure, whether or not it still stands.
  [[nodiscard]] bool was_drawn() const { return presence.figure + presence.taken_back > 0.5F; }
  [[nodiscard]] bool is_slender() const {
    return evidence.has(Shape::None) + evidence.has(Shape::Bar) + evidence.has(Shape::UprightBar) > 0.5F;
  }
  /// From left to right.
  [[nodiscard]] float middle() const { return centre_of(box).x; }
  [[nodiscard]] float size() const { return is_slender() ? long_side(box) : figure_size(box); }
};

/// The usual size of the figures among the marks, or zero if there are none.
float usual_size(std::span<const Mark> marks);

/// The figure nearest to a mark, other than itself. Null if there is none.
const Mark* nearest_figure(const Mark& mark, std::span<const Mark> marks);

}  // namespace shapelang::vision
