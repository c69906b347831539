#pragma once

#include <array>
#include <opencv2/core/mat.hpp>
#include <span>

#include "vision/image/pose.hpp"

namespace shapelang::vision {

/// A figure and its surroundings at a standard size, measured against the paper beside it.
struct Patch {
  static constexpr int kSide = 176;
  static constexpr int kFigureSide = 108;

  cv::Mat3b darkness;        ///< For each channel, how much of the paper's light is missing.
  cv::Mat1b grey;            ///< The same, for all channels together.
  cv::Mat1b ink;             ///< `grey` with no ruled or squared lines.
  cv::Rect box;              ///< Where the figure is in the patch.
  float side = kFigureSide;  ///< Its longer side there.
  cv::Size2f size;           ///< The figure's width and height in the picture, once turned upright.
  float strength = 0;        ///< The darkness of the figure's strokes, from 0 to 1.
  cv::Rect2f area;           ///< What it shows of the picture,
  Pose pose;                 ///< and how that was turned.

  /// A box's edges in a patch run from -1 to 1, as the networks give them.
  [[nodiscard]] cv::Rect2f from_picture(const cv::Rect2f& in_picture) const;
  [[nodiscard]] cv::Rect2f to_picture(const cv::Rect2f& in_patch) const;
};

/// What the patch of a mark with this box shows. `unit` is the size of the page's figures, or zero. A mark that is much
/// smaller is not enlarged, since only what lies round it tells a piece of a figure from a whole one.
cv::Rect area_around(const cv::Rect2f& box, float unit = 0);

/// `paper` is a View's.
Patch cut_patch(const cv::Mat3b& picture, const cv::Mat3b& paper, const cv::Rect2f& box, Pose pose = {},
                float unit = 0);

// What the networks see: darkness with and without ruling, and two axes of colour, each scaled by ink strength.

inline const cv::Size kMarkCrop(64, 64);
inline const cv::Size kShapeCrop(64, 64);
inline const cv::Size kInscriptionCrop(48, 32);

/// What `shape_crop` shows of a patch: the figure, and little more.
inline const cv::Rect kFigureArea({(Patch::kSide - 2 * kShapeCrop.width) / 2,
                                   (Patch::kSide - 2 * kShapeCrop.height) / 2},
                                  kShapeCrop * 2);

/// All of the patch, since what lies beside a mark tells a figure from a part of one, or from a letter of a word.
cv::Mat4b mark_crop(const Patch& patch);
cv::Mat4b shape_crop(const Patch& patch);
/// Closes in on what is written at `inscription` in the patch, so that it looks the same in an outline of any size.
cv::Mat4b inscription_crop(const Patch& patch, const cv::Rect2f& inscription);

/// A crop as a network takes it.
cv::Mat input_of(const cv::Mat4b& crop);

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
