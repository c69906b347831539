#pragma once

#include <optional>
#include <span>

#include "cli/grading/exercises/exercise.hpp"
#include "vision/reading.hpp"

namespace shapelang::cli::grading {

struct NearMiss {
  std::optional<vision::Fix> fix;  ///< None where the mark was left out as crossed out.
};

/// The likeliest other reading of one mark that would make a wrong answer right. A pupil is far likelier to have
/// drawn the right answer than any one wrong answer, so even a remote rival is worth a look. `frame` is the
/// outline of the answer's box, in the reading's pixels.
std::optional<NearMiss> near_miss_of(const vision::Reading& reading, const Exercise& exercise,
                                     std::span<const cv::Point2f> frame = {});

}  // namespace shapelang::cli::grading
