#pragma once

#include <opencv2/core/mat.hpp>
#include <string>

#include "vision/alphabet.hpp"

namespace shapelang::benchmarks {

/// A program of 15 figures in two rows, this many times over.
std::string sample_program(int copies = 1);

/// A generated photo of a program drawn by hand, always the same for the same arguments.
cv::Mat sample_photo(const std::string& program, cv::Size size, float figure_size,
                     vision::Alphabet alphabet = vision::Alphabet::Inscribed);

/// One copy of the sample program, at 1280 by 720.
cv::Mat webcam_frame();

/// The same view from a camera with more pixels, and its noise, which is most of what a JPEG decoder works on.
cv::Mat enlarged(const cv::Mat& photo, cv::Size size);

}  // namespace shapelang::benchmarks
