#pragma once

#include <opencv2/dnn/dnn.hpp>
#include <string_view>
#include <vector>

#include "vision/segment/view.hpp"

namespace shapelang::vision {

/// What scores less is not offered as a figure, though it may be as writing or as leftover ink.
inline constexpr float kLeastFigureScore = 0.16F;

/// A place that may hold a figure, or writing, or some other mark.
struct Candidate {
  cv::Rect2f box;          ///< In the pixels of the picture.
  float figure_score = 0;  ///< From 0 to 1.
  float writing_score = 0;
};

/// Finds figures of about 16 to 100 pixels in a view, by their centres, so open or touching outlines do no harm.
class Detector {
 public:
  explicit Detector(std::string_view onnx);

  /// The best first. Doubtful candidates are kept, for the classifier to settle.
  std::vector<Candidate> detect(const View& view);

 private:
  cv::dnn::Net& network_for(cv::Size size);

  std::string_view onnx_;
  std::vector<std::pair<cv::Size, cv::dnn::Net>> networks_;
};

}  // namespace shapelang::vision
