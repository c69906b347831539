#include "datasets/clips/scenes.hpp"

#include <algorithm>
#include <opencv2/core.hpp>

#include "vision/draw/program.hpp"

namespace shapelang::datasets {

cv::Mat3b printed_sheet(const std::string& program, vision::Alphabet alphabet) {
  const cv::Mat figures = vision::draw_program(vision::transcribe(program, {alphabet}));
  const cv::Point corner(80, 80);
  cv::Mat3b sheet(std::max(figures.rows + 2 * corner.y, 680), std::max(figures.cols + 2 * corner.x, 1200),
                  cv::Vec3b::all(255));
  figures.copyTo(sheet(cv::Rect(corner, figures.size())));
  cv::multiply(sheet, cv::Scalar(0.84, 0.86, 0.87), sheet);
  return sheet;
}

int add_turn(Film& film, const cv::Mat& sheet, int turn) {
  film.cut_to(sheet);
  if (turn % 2 == 0) film.slide(1, 0, 0.7);
  const int still = film.frame_count();
  film.hold(1);
  if (turn % 3 == 0) film.pass_hand(1);
  if (turn % 3 == 1) film.defocus(0.008F, 1);
  if (turn % 3 == 2) film.jolt(0.5);
  film.hold(0.8);
  return still;
}

}  // namespace shapelang::datasets
