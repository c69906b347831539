#pragma once

#include <opencv2/core/mat.hpp>
#include <vector>

// Telling ink from paper, without the networks: it is many times cheaper, and sees marks that are no figures.
namespace shapelang::vision::sheet {

/// How much of the paper's light each pixel lacks, from 0 to 255, whatever the lamp and the shadows.
struct InkMap {
  /// Takes a picture with `scale` pixels to the millimetre; about three are enough.
  InkMap(const cv::Mat3b& picture, float scale);

  cv::Mat1b darkness;
  int faint_level = 0;  ///< Above the paper's grain: a hard pencil, but also print that shows through from the back.
  int firm_level = 0;   ///< Surely drawn or printed on this side.
};

/// The connected marks of a mask, with gaps of a pixel or two closed.
struct Blobs {
  explicit Blobs(const cv::Mat1b& mask);

  cv::Mat1i labels;              ///< One more than the index of the blot; 0 for paper.
  std::vector<cv::Rect> bounds;  ///< Of each.
  std::vector<int> areas;
};

inline int long_side(const cv::Rect& box) { return std::max(box.width, box.height); }

/// Pixels to the millimetre, if the picture is of one whole sheet.
inline float scale_of_sheet(const cv::Mat& picture) {
  return static_cast<float>(std::max(picture.cols, picture.rows)) / 297;
}

/// Whether a blot has the size and the solid round shape of a punched hole.
bool is_like_a_hole(const cv::Rect& bounds, int area, float scale);

enum class Strength : std::uint8_t { Faint, Firm };

/// Whether a scan of a whole sheet has no mark of this strength. Dust, punched holes and the scanner's borders are
/// none.
bool is_blank(const cv::Mat3b& picture, Strength least);

/// The picture without its paper's tint, its lamp's colour and its shadows, fit to be printed. A dark board stays dark.
cv::Mat3b on_white_paper(const cv::Mat3b& picture, float scale);

}  // namespace shapelang::vision::sheet
