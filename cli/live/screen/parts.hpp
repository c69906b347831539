#pragma once

#include "cli/live/screen/board.hpp"

namespace shapelang::cli::live {

inline constexpr Box kVideoBox{16, 16, 960, 540};

/// The video with all that is drawn on it, on a canvas of `kVideoBox`'s shape.
void paint_paper(const View& view, cv::Mat canvas);

/// Everything round the video: the message, the stack, the variables, the output and the keys.
void add_panels(const View& view, Board& board);

/// Where the button of one of `View::choices` lies.
Box choice_box(std::size_t index);

}  // namespace shapelang::cli::live
