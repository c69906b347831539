#include "vision/image/resize.hpp"

#include <opencv2/imgproc.hpp>

namespace shapelang::vision {

cv::Mat halved(const cv::Mat& picture) {
  cv::Mat half;
  cv::resize(picture(cv::Rect({}, picture.size() / 2 * 2)), half, picture.size() / 2, 0, 0, cv::INTER_AREA);
  return half;
}

cv::Mat3b resized(cv::Mat3b picture, cv::Size size) {
  while (picture.cols >= 2 * size.width && picture.rows >= 2 * size.height) picture = halved(picture);
  const bool steep = picture.cols > 1.6 * size.width || picture.rows > 1.6 * size.height;
  const bool shrinks = picture.cols >= size.width && picture.rows >= size.height;
  cv::Mat3b result;
  cv::resize(picture, result, size, 0, 0, steep && shrinks ? cv::INTER_AREA : cv::INTER_LINEAR);
  return result;
}

cv::Mat3b resampled_part(const cv::Mat3b& map, cv::Size whole, const cv::Rect& part, cv::Size size) {
  const cv::Point2d shrink(1.0 * map.cols / whole.width, 1.0 * map.rows / whole.height);
  const cv::Point2d step(shrink.x * part.width / size.width, shrink.y * part.height / size.height);
  const cv::Matx23d to_map(step.x, 0, part.x * shrink.x + (step.x - 1) / 2, 0, step.y,
                           part.y * shrink.y + (step.y - 1) / 2);
  cv::Mat3b result;
  cv::warpAffine(map, result, to_map, size, cv::INTER_LINEAR | cv::WARP_INVERSE_MAP, cv::BORDER_REPLICATE);
  return result;
}

}  // namespace shapelang::vision
