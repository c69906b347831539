#pragma once

#include <cstdint>
#include <opencv2/core/mat.hpp>

#include "vision/sheet/rectify.hpp"

// Scans that have only black and white, and may have lost pencil.
namespace shapelang::vision::sheet {

/// These numbers are in the state of `grade`.
enum class Tone : std::uint8_t { Continuous, Thresholded, Dithered };

/// Of a whole sheet. Where a renderer has smoothed the pixels it misses `Thresholded`; `has_lost_tones` does not.
Tone tone_of(const cv::Mat3b& picture);

/// Whether a patch that was printed in a middle tone, and lies here in millimetres, is black on pure white paper.
bool has_lost_tones(const FlatPage& page, const cv::Rect2f& middle_tone);

/// A dithered sheet in greys again, with clean paper.
cv::Mat3b descreened(const cv::Mat3b& picture);

}  // namespace shapelang::vision::sheet
