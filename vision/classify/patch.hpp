#pragma once

#include <array>
#include <opencv2/core/mat.hpp>
#include <span>

#include "vision/pose.hpp"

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

/// `paper` is a View's.
Patch cut_patch(const cv::Mat3b& picture, const cv::Mat3b& paper, const cv::Rect2f& box, Pose pose = {});

inline const cv::Size kShapeCrop(64, 64);
inline const cv::Size kInscriptionCrop(64, 48);

/// What a network sees: darkness with and without ruling, and two axes of colour, each scaled by ink strength.
cv::Mat4b crop_of(const Patch& patch, cv::Size size, float zoom = 1);

/// What a crop no longer shows of a mark.
struct Extent {
  cv::Size2f size;  ///< In the picture's pixels.
  float strength = 0;
};

inline Extent extent_of(const Patch& patch) { return {patch.size, patch.strength}; }

/// That of a page's ordinary figure. There must be at least one.
Extent usual_extent(std::span<const Extent> figures);

/// How a mark compares with the page's figures, as the network takes it. A rubbed-out figure is only pale beside
/// others.
using Context = std::array<float, 5>;
Context context_of(const Extent& mark, const Extent& usual);

}  // namespace shapelang::vision
