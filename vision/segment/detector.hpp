#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "vision/inference/network.hpp"
#include "vision/segment/view.hpp"

namespace shapelang::vision {

/// A place that may hold a figure, or writing, or work that was taken back. Scores are from 0 to 1.
struct Candidate {
  cv::Rect2f box;  ///< In the pixels of the picture.
  float figure_score = 0;
  float writing_score = 0;
  float taken_back_score = 0;

  /// That it is a figure, or was one.
  [[nodiscard]] float drawn_score() const { return std::max(figure_score, taken_back_score); }
};

struct Detection {
  static constexpr int kCell = 4;  ///< Pixels of the view to one of `program_ink`.

  std::vector<Candidate> candidates;  ///< The best first. Doubtful ones are kept, for the classifier to settle.
  cv::Mat1f program_ink;              ///< The log odds that the program's ink runs through each cell.
};

struct DetectorOptions {
  float least_figure_score = 0.12F;
  float least_writing_score = 0.28F;
  float least_taken_back_score = 0.2F;
  float same_thing_overlap = 0.45F;  ///< Intersection over union.
};

/// Finds figures of about 16 to 90 pixels in a view, by their centres, so open or touching outlines do no harm.
class Detector {
 public:
  explicit Detector(std::string_view onnx, const DetectorOptions& options = {});

  Detection detect(const View& view);

 private:
  Network& network_for(cv::Size size);

  std::string_view onnx_;
  DetectorOptions options_;
  std::vector<std::pair<cv::Size, Network>> networks_;
};

}  // namespace shapelang::vision
