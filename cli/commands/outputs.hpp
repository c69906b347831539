#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "cli/core/report/answer.hpp"
#include "cli/options/arguments.hpp"
#include "vision/draw/transcript.hpp"

// The files that are written about an input. With several inputs each gets its own: out-1.png, out-2.png and so on.
namespace shapelang::cli {

/// Does nothing unless the call asks for an overlay.
void write_overlay(const Answer& answer, const Arguments& arguments);

vision::TranscribeOptions transcribe_options(const Arguments& arguments);

/// Draws the figures into `Arguments::output`, and notes that in the answer.
void write_drawing(vision::Transcript transcript, Answer& answer, const Arguments& arguments);

/// Follows the recogniser's stages for `--debug-dir` and `-v`.
class StageRecorder {
 public:
  StageRecorder(const Arguments& arguments, const Label& label);

  /// Empty where nobody asked, which spares the recogniser the pictures.
  vision::StageObserver observer();
  void finish() const;

 private:
  void record(std::string_view name, const cv::Mat& picture, double milliseconds);

  std::filesystem::path folder_;
  int count_ = 0;
  std::string times_ = "stage\tmilliseconds\n";
};

}  // namespace shapelang::cli
