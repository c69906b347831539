#pragma once

#include <future>
#include <opencv2/core/mat.hpp>

#include "vision/reader.hpp"

// The program's readers. None is made before the first picture, so a text program never pays for the networks.
namespace shapelang::cli {

/// A `Recognizer`. It borrows an idle reader, so there are only as many as have been at work at once.
vision::Reading read_with_idle_reader(const cv::Mat& picture, const vision::ReadOptions& options);

/// Makes the first reader on another core while its owner decodes a picture.
class ReaderHeadStart {
 public:
  ReaderHeadStart();

 private:
  std::future<void> making_;
};

}  // namespace shapelang::cli
