#include "vision/decode/document.hpp"

namespace shapelang::vision {

cv::Rect Picture::to_shown(const cv::Rect& box) const {
  const auto scale = [&](cv::Point point) {
    return cv::Point(cvRound(1.0 * point.x * shown_size.width / pixels.cols),
                     cvRound(1.0 * point.y * shown_size.height / pixels.rows));
  };
  return {scale(box.tl()), scale(box.br())};
}

}  // namespace shapelang::vision
