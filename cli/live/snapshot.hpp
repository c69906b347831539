#pragma once

#include <filesystem>
#include <opencv2/core/mat.hpp>

namespace shapelang::cli::live {

/// Saves the screen as `shapelang-DATE-TIME.png`, and beside it the bare frame, which `run` can read, as `…-page.png`.
/// Overwrites nothing, and returns the first one's path. Throws UserError.
std::filesystem::path save_snapshot(const std::filesystem::path& folder, const cv::Mat& screen, const cv::Mat& frame,
                                    bool mirrored);

}  // namespace shapelang::cli::live
