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

}  // namespace shapelang::vision
