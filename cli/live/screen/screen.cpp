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

std::optional<std::size_t> choice_at(const View& view, double x, double y) {
  for (std::size_t index = 0; index < view.choices.size(); ++index) {
    const Box box = choice_box(index);
    if (cv::Rect2d(box.x, box.y, box.width, box.height).contains({x * kScreenWidth, y * kScreenHeight})) return index;
  }
  return std::nullopt;
}

}  // namespace shapelang::cli::live
