#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <opencv2/core/mat.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "vision/reading.hpp"

namespace shapelang::vision {

/// Called after each stage with its name, an 8-bit picture of its result and the time that it took.
using StageObserver = std::function<void(std::string_view name, const cv::Mat& picture, double milliseconds)>;

struct ReadOptions {
  bool separate_digits = false;  ///< Every digit is its own number.
  std::size_t max_figures = 2000;
  StageObserver on_stage;
  /// Variables, in capitals, that have a value before the program starts. Using any other unset counts against a
  /// reading.
  std::vector<std::string> preset_variables;
  /// A guess at a figure's height in pixels, or zero. A good one saves time, and a bad one only costs some.
  float likely_figure_size = 0;
  /// Off for a caller that has its own way to tell whether glare or a thing hides part of the program.
  bool check_for_hidden = true;
};

/// Reads the figures in pictures. Keep one for many pictures, and one for each thread.
class Reader {
 public:
  Reader();
  ~Reader();
  Reader(Reader&& other) noexcept;
  Reader& operator=(Reader&& other) noexcept;
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;

  /// Takes 8-bit BGR or grey. A page that cannot be read is a result with doubts; only an empty
  /// matrix or another pixel type throws std::invalid_argument.
  Reading read(const cv::Mat& picture, const ReadOptions& options = {});

 private:
  struct Stages;
  std::unique_ptr<Stages> stages_;
};

}  // namespace shapelang::vision
