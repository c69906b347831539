#pragma once

#include <chrono>
#include <functional>

#include "vision/layout/mark.hpp"
#include "vision/reader.hpp"
#include "vision/segment/segmenter.hpp"

namespace shapelang::vision {

/// Times the stages of a reading and shows them to an observer. With no observer it draws nothing.
class StageLog {
 public:
  explicit StageLog(const StageObserver& observer) : observer_(observer) {}

  void segmented(const Segmentation& found);
  void classified(const Segmentation& found, std::span<const Mark> marks);
  void decoded(const cv::Mat3b& picture, const Reading& reading);

 private:
  using Clock = std::chrono::steady_clock;

  /// The time since the last report; drawing the picture counts towards no stage.
  void report(std::string_view name, const std::function<cv::Mat()>& draw);

  const StageObserver& observer_;
  Clock::time_point started_ = Clock::now();
};

}  // namespace shapelang::vision
