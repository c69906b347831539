#pragma once

#include <opencv2/core/mat.hpp>
#include <string>

#include "vision/draw/output.hpp"
#include "vision/draw/transcript.hpp"

namespace shapelang::vision {

struct DrawOptions {
  int figure_size = 96;     ///< Pixels across one figure, in a picture or an SVG.
  Paper paper = Paper::A4;  ///< Of a PDF, which is always one page, because each page is read as a program.
};

/// The figures on white, as 8-bit BGR. Throws DrawError and ModuleError.
cv::Mat draw_program(const Transcript& transcript, const DrawOptions& options = {});

/// The same as the bytes of a file.
std::string draw_program(const Transcript& transcript, OutputFormat format, const DrawOptions& options = {});

}  // namespace shapelang::vision
