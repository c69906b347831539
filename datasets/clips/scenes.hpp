#pragma once

#include <string>

#include "datasets/clips/film.hpp"
#include "vision/alphabet.hpp"

namespace shapelang::datasets {

/// The program as `draw` prints it, on off-white paper of one size whatever its length, up to about eight figures by
/// three. Two programs that differ in one digit give sheets that differ only there.
cv::Mat3b printed_sheet(const std::string& program, vision::Alphabet alphabet = vision::Alphabet::Inscribed);

/// One sheet's turn: it slides in or is cut to, and lies still. Then it is blurred, knocked, or passed over by a hand,
/// as `turn` counts up, and lies still again. Returns the first frame in which it is still.
int add_turn(Film& film, const cv::Mat& sheet, int turn);

}  // namespace shapelang::datasets
