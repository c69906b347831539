#pragma once

#include <opencv2/core/mat.hpp>

namespace shapelang::vision {

/// A figure and its surroundings at a standard size, measured against the paper beside it.
struct Patch {
  static constexpr int kSide = 176;
  static constexpr int kFigureSide = 108;

  cv::Mat3b darkness;  ///< For each channel, how much of the paper's light is missing.
  cv::Mat1b grey;      ///< The same, for all channels together.
  cv::Mat1b ink;       ///< `grey` with no ruled or squared lines.
  cv::Rect box;        ///< Where the figure is in the patch.
  cv::Size2f size;     ///< The figure's width and height in the picture, once turned upright.
  float strength = 0;  ///< The darkness of the figure's strokes, from 0 to 1.
};

/// `paper` is a View's. The patch is turned clockwise by `quarter_turns`.
Patch cut_patch(const cv::Mat3b& picture, const cv::Mat3b& paper, const cv::Rect2f& box, int quarter_turns = 0);

/// What the network sees: darkness with and without ruling, and two axes of colour, each scaled by ink strength.
inline constexpr int kCropSide = 64;
inline constexpr int kCropChannels = 4;
cv::Mat4b crop_of(const Patch& patch, float zoom = 1);

}  // namespace shapelang::vision
