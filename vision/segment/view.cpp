#include "vision/segment/view.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>
#include "vision/image/resize.hpp"

namespace shapelang::vision {
namespace {

constexpr int kPaperShrink = 4;
// Wider than the largest solid figure that one view is asked to find, or the figure would pass for a shadow.
constexpr int kClosingPixels = 100;

/// A closing paints over anything dark and narrow with its surroundings, yet keeps a shadow's edge where it is.
cv::Mat3b estimate_paper(const cv::Mat3b& picture) {
  // At least two pixels each way, or OpenCV's arithmetic would take the matrix for a scalar.
  const auto shrunk = [](int length) { return std::max(2, (length + kPaperShrink - 1) / kPaperShrink); };
  const cv::Size size(shrunk(picture.cols), shrunk(picture.rows));
  constexpr int kSide = kClosingPixels / kPaperShrink;
  cv::Mat3b paper;
  cv::morphologyEx(resized(picture, size), paper, cv::MORPH_CLOSE, cv::Mat1b::ones(kSide, kSide));
  return cv::max(cv::Mat(paper), cv::Scalar::all(8));
}

/// Lifts faint marks, since a hairline loses most of its contrast when the picture is shrunk.
cv::Mat1b darkness_curve() {
  cv::Mat1b curve(1, 256);
  const double floor = std::sqrt(0.02);
  for (int level = 0; level < 256; ++level) {
    curve(level) = cv::saturate_cast<uchar>(290 * (std::sqrt(1.02 - level / 255.0) - floor));
  }
  return curve;
}

}  // namespace

View make_view(const cv::Mat3b& picture, double scale) {
  static const cv::Mat1b curve = darkness_curve();
  const cv::Size size(std::max(1, cvRound(picture.cols * scale)), std::max(1, cvRound(picture.rows * scale)));
  const cv::Mat3b small = resized(picture, size);
  View view{{}, estimate_paper(small), scale};
  cv::divide(small, resized(view.paper, size), view.ink, 255);
  cv::LUT(view.ink, curve, view.ink);
  return view;
}

}  // namespace shapelang::vision
