#include "vision/sheet/ink.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "vision/image/quantile.hpp"

namespace shapelang::vision::sheet {
namespace {

// In millimetres.
constexpr float kWidestStroke = 3;
constexpr float kWidestFill = 26;
constexpr float kSmallestMark = 4;
constexpr float kScannerBorder = 7;
constexpr float kHoleMargin = 22;

// In levels of darkness.
constexpr int kLeastFaint = 9;
constexpr int kLeastFirm = 36;
constexpr int kLeastFill = 90;  // A broad patch that is any lighter is a shadow or a crease.

cv::Mat1b closed(const cv::Mat1b& picture, float pixels) {
  const int side = cvRound(pixels) | 1;
  cv::Mat1b result;
  cv::morphologyEx(picture, result, cv::MORPH_CLOSE, cv::Mat1b::ones(side, side));
  return result;
}

cv::Mat1b darkness_against(const cv::Mat1b& picture, const cv::Mat1b& paper) {
  cv::Mat1b darkness;
  cv::subtract(paper, picture, darkness);
  cv::divide(darkness, paper, darkness, 255);
  return darkness;
}

}  // namespace

InkMap::InkMap(const cv::Mat3b& picture, float scale) {
  // Every ink but yellow takes green light; pink and violet take little else.
  cv::Mat1b green;
  cv::extractChannel(picture, green, 1);
  // A closing paints over whatever is narrower than its window, and leaves a shadow's edge where it is.
  const cv::Mat1b without_strokes = closed(green, kWidestStroke * scale);
  darkness = darkness_against(green, without_strokes);
  const int grain = level_at(darkness, 3, 0.5F);
  faint_level = kLeastFaint + 2 * grain;
  firm_level = std::max(kLeastFirm, 3 * faint_level / 2);

  constexpr int kShrink = 3;
  cv::Mat1b paper;
  cv::resize(without_strokes, paper, {green.cols / kShrink + 1, green.rows / kShrink + 1}, 0, 0, cv::INTER_NEAREST);
  // Eroded, or the lit side would spill over a hard shadow's edge when it is enlarged, and leave a line there.
  cv::erode(closed(paper, kWidestFill * scale / kShrink), paper, cv::Mat1b::ones(5, 5));
  cv::resize(paper, paper, green.size());
  cv::Mat1b fills = darkness_against(without_strokes, paper);
  cv::threshold(fills, fills, kLeastFill, 0, cv::THRESH_TOZERO);
  fills.copyTo(darkness, fills > darkness);
}

Blobs::Blobs(const cv::Mat1b& mask) {
  cv::Mat1b joined;
  cv::dilate(mask, joined, cv::Mat());
  // Not connectedComponentsWithStats, which spends most of its time on the statistics of the bare paper.
  bounds.resize(cv::connectedComponents(joined, labels) - 1);
  areas.resize(bounds.size());
  std::vector<cv::Point> inked;
  cv::findNonZero(joined, inked);
  for (const cv::Point point : inked) {
    bounds[labels(point) - 1] |= cv::Rect(point, cv::Size(1, 1));
    ++areas[labels(point) - 1];
  }
  for (cv::Rect& box : bounds) {
    // Less the pixel that the joining added on each side.
    box = cv::Rect(box.x + 1, box.y + 1, std::max(1, box.width - 2), std::max(1, box.height - 2)) &
          cv::Rect({}, mask.size());
  }
}

bool is_like_a_hole(const cv::Rect& bounds, int area, float scale) {
  constexpr float kWidestHole = 8.5F;  // Millimetres.
  return long_side(bounds) < kWidestHole * scale && std::min(bounds.width, bounds.height) > 0.8 * long_side(bounds) &&
         area > 0.68 * (bounds.width + 2) * (bounds.height + 2);
}

bool is_blank(const cv::Mat3b& picture, Strength least) {
  constexpr int kEnoughPixels = 780;
  const int length = std::max(picture.cols, picture.rows);
  const int shrink = std::clamp(length / kEnoughPixels, 1, std::min(picture.cols, picture.rows));
  const cv::Size size = picture.size() / shrink;
  cv::Mat3b small;
  cv::resize(picture(cv::Rect({}, size * shrink)), small, size, 0, 0, cv::INTER_AREA);
  // A photo of the dark, or of a thumb, has no marks either.
  if (cv::mean(small)[1] < 128) return false;

  const float scale = scale_of_sheet(small);
  const auto inset = [&](float millimeters) {
    const int pixels = cvRound(millimeters * scale);
    return cv::Rect(pixels, pixels, size.width - 2 * pixels, size.height - 2 * pixels);
  };
  const InkMap ink(small, scale);
  const cv::Rect inside = inset(kScannerBorder);
  if (inside.empty()) return false;
  const Blobs blots(ink.darkness(inside) > (least == Strength::Faint ? ink.faint_level : ink.firm_level));
  for (std::size_t blot = 0; blot < blots.bounds.size(); ++blot) {
    const cv::Rect bounds = blots.bounds[blot] + inside.tl();
    const bool in_margin = (bounds & inset(kHoleMargin)).empty();
    if (in_margin && is_like_a_hole(bounds, blots.areas[blot], scale)) continue;
    if (long_side(bounds) >= kSmallestMark * scale) return false;
  }
  return true;
}

cv::Mat3b on_white_paper(const cv::Mat3b& picture, float scale) {
  constexpr int kDarkestPaper = 70;
  constexpr double kWhitePoint = 0.98;  // Of the paper's light, so that its grain goes too.
  constexpr double kContrast = 1.3;     // Gives pencil back what that takes.
  constexpr float kCell = 2;            // Millimetres.
  const cv::Size size(cvCeil(picture.cols / (kCell * scale)) + 1, cvCeil(picture.rows / (kCell * scale)) + 1);
  cv::Mat3b paper;
  cv::resize(picture, paper, size);
  cv::medianBlur(paper, paper, 3);
  const int side = cvRound(kWidestFill / kCell) | 1;
  cv::morphologyEx(paper, paper, cv::MORPH_CLOSE, cv::Mat1b::ones(side, side));
  if (cv::mean(paper)[1] < kDarkestPaper) return picture;
  cv::resize(paper, paper, picture.size());
  cv::divide(picture, paper, paper, 255 / kWhitePoint);
  paper.convertTo(paper, -1, kContrast, 255 * (1 - kContrast));
  return paper;
}

}  // namespace shapelang::vision::sheet
