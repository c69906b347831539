#include "datasets/generator/random.hpp"

#include <opencv2/imgproc.hpp>

namespace shapelang::datasets {

cv::Mat1f Random::clouds(cv::Size size, cv::Size2f cell) {
  cv::Mat1f coarse(cvCeil(size.height / cell.height) + 1, cvCeil(size.width / cell.width) + 1);
  engine_.fill(coarse, cv::RNG::NORMAL, 0, 1);
  cv::Mat1f fine;
  cv::resize(coarse, fine, size, 0, 0, cv::INTER_LINEAR);
  return fine;
}

}  // namespace shapelang::datasets
