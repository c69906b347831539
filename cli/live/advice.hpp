#pragma once

#include "cli/core/pipeline/scan.hpp"

namespace shapelang::cli::live {

/// A reading with its doubts in words, as for a photo, but with advice that can be followed under a camera.
Scan scan_frame(const cv::Mat& frame, vision::Reading reading, bool mirror_unclear, const ScanOptions& options);

/// Replaces advice that speaks of photos, or of flags that `live` does not have.
void advise_for_camera(Notice& notice);

}  // namespace shapelang::cli::live
