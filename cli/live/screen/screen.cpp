#include "cli/live/screen/screen.hpp"

#include <opencv2/imgproc.hpp>

#include "cli/live/screen/parts.hpp"

namespace shapelang::cli::live {

cv::Mat Screen::draw(const View& view, int width) {
  const double scale = static_cast<double>(width) / kScreenWidth;
  Board board(scale);
  add_panels(view, board);
  if (board.fingerprint() != painted_) {
    canvas_.create(cvRound(kScreenHeight * scale), width, CV_8UC4);
    canvas_ = scalar_of(kBackdrop);
    board.paint(canvas_);
    painted_ = board.fingerprint();
  }
  paint_paper(view, canvas_(board.pixels_of(kVideoBox)));
  cv::Mat picture;
  cv::cvtColor(canvas_, picture, cv::COLOR_BGRA2BGR);
  return picture;
}

}  // namespace shapelang::cli::live
