#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "cli/core/notice.hpp"
#include "vision/decode/document.hpp"
#include "vision/reader.hpp"

// The first half of the path from a picture to a result, which every command shares; execution.hpp is the second.
namespace shapelang::cli {

/// Reads a picture, as `vision::Reader::read` does. Any thread may call it at any time.
using Recognizer = std::function<vision::Reading(const cv::Mat& picture, const vision::ReadOptions& options)>;

struct ScanOptions {
  vision::DecodeOptions decode;
  vision::ReadOptions read;
  std::vector<vision::Fix> fixes;
};

/// A picture and what it says.
struct Scan {
  vision::Picture picture;
  vision::Reading reading;       ///< With the fixes applied. Its boxes are in `picture.pixels`.
  std::vector<Notice> warnings;  ///< One for each of the reading's doubts, those about the whole page first.
};

/// Throws UserError for a fix of a figure that is not there.
Scan scan_picture(vision::Picture picture, const Recognizer& recognize, const ScanOptions& options);

/// The same for a reading that is already made, such as one summed over the frames of a video.
Scan scan_of(vision::Picture picture, vision::Reading reading, const ScanOptions& options);

/// The same for a frame of video, with advice that can be followed under a camera.
Scan scan_frame(const cv::Mat& frame, vision::Reading reading, bool mirror_unclear, const ScanOptions& options);

/// Pages count from 0. Also throws what `vision::Document::page` does.
Scan scan_page(const vision::Document& document, int page, const Recognizer& recognize, const ScanOptions& options);

/// Why the reading must not be taken for the program, if it must not.
std::optional<Notice> objection_to(const Scan& scan, bool best_guess);

}  // namespace shapelang::cli
