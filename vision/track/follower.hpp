#pragma once

#include <optional>

#include "vision/track/look.hpp"

namespace shapelang::vision::track {

struct Lock {
  Motion step;      ///< From where the figures were thought to be, to where they are.
  float share = 0;  ///< Of the figures that should be in the frame, those that were found.
};

/// Finds each figure of a look in the current frame by its pixels, and the motion that most of them agree on. It takes
/// a small part of the time of a reading, and the desk or the room behind the page has no say in it.
/// `guess` is a step to start from. None if too few figures are found.
std::optional<Lock> follow(const Look& look, const Shot& now, const Motion& guess = {});

/// The same for a page that may have jumped any distance: the tokens of the two readings suggest where to look.
std::optional<Lock> find_again(const Look& earlier, const Look& now);

}  // namespace shapelang::vision::track
