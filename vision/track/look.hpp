#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "vision/reading.hpp"
#include "vision/track/shot.hpp"

namespace shapelang::vision::track {

/// A frame that was read. The reading's boxes are in that frame; the methods give them as they lie now.
struct Look {
  Shot shot;
  Reading reading;
  double seconds = 0;
  float clarity = 0;  ///< See `clarity_of`.

  std::vector<cv::Rect2f> boxes() const;
  /// The usual size of a figure, in pixels.
  float unit() const;
  Reading reading_now() const;
};

std::vector<cv::Rect2f> boxes_of(const Reading& reading);
float unit_of(std::span<const cv::Rect2f> boxes);

/// For each box, the index of the one among `others` that is in the same place. No two get the same.
std::vector<std::optional<std::size_t>> pair_up(std::span<const cv::Rect2f> boxes, std::span<const cv::Rect2f> others);

/// How steep the ink's edges are in these boxes. Blur and overexposure lower it. It compares frames of one page only.
float clarity_of(const Shot& shot, std::span<const cv::Rect2f> boxes);

/// At most `count` of the boxes, from all over the page.
std::vector<cv::Rect2f> sample_of(std::span<const cv::Rect2f> boxes, std::size_t count);

/// Whether a doubt of this kind is about any figure, or about the page.
bool has_doubt(const Reading& reading, Doubt::Kind kind);

}  // namespace shapelang::vision::track
