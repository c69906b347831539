#include "vision/sheet/tone.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "vision/image/quantile.hpp"
#include "vision/sheet/ink.hpp"

namespace shapelang::vision::sheet {
namespace {

constexpr int kPureMargin = 12;  // Levels from black or white.
constexpr int kLeastChroma = 10;
constexpr double kPureShare = 0.999;
// In millimetres.
constexpr float kLargestDot = 0.3F;
constexpr float kStrokeBlur = 0.1F;
constexpr float kPaperBlur = 0.24F;
constexpr float kLeastPaperBlur = 1.9F;  // Pixels, which are the dots.
// Dots to the square centimetre. Print and dust give a few, and paper of 1% grey gives fifty.
constexpr double kLeastDotDensity = 15;

bool is_grey(const cv::Vec3b& pixel) {
  return std::max({pixel[0], pixel[1], pixel[2]}) - std::min({pixel[0], pixel[1], pixel[2]}) < kLeastChroma;
}

cv::Mat1b green_of(const cv::Mat3b& picture) {
  cv::Mat1b green;
  cv::extractChannel(picture, green, 1);
  return green;
}

cv::Mat sampled(const cv::Mat& picture) {
  constexpr int kStride = 7;
  cv::Mat few;
  cv::resize(picture, few, {picture.cols / kStride + 1, picture.rows / kStride + 1}, 0, 0, cv::INTER_NEAREST);
  return few;
}

bool is_speckled(const cv::Mat3b& picture) {
  constexpr int kDotLevel = 200;  // A dot that was scaled is grey.
  const float scale = scale_of_sheet(picture);
  const cv::Mat1b middle =
      green_of(picture(cv::Rect(cv::Point(picture.size() / 4), (picture.size() + cv::Size(1, 1)) / 2)));
  // Noise in a dim picture crosses any fixed level too, but leaves no pure white.
  if (level_at(sampled(middle), 1, 0.8F) < 255 - kPureMargin) return false;
  cv::Mat labels;
  cv::Mat1i stats;
  cv::Mat centres;
  const int count = cv::connectedComponentsWithStats(middle < kDotLevel, labels, stats, centres);
  const float largest = std::max(2.0F, kLargestDot * scale);
  const int dots = cv::countNonZero(stats.rowRange(0, count).col(cv::CC_STAT_AREA) <= largest * largest);
  return dots > kLeastDotDensity * static_cast<double>(middle.total()) / (100 * scale * scale);
}

}  // namespace

Tone tone_of(const cv::Mat3b& picture) {
  const cv::Mat3b few = sampled(picture);
  if (!std::ranges::all_of(few, is_grey)) return Tone::Continuous;
  if (is_speckled(picture)) return Tone::Dithered;
  const cv::Mat1b levels = green_of(few);
  const int black = cv::countNonZero(levels <= kPureMargin);
  const int white = cv::countNonZero(levels >= 255 - kPureMargin);
  const int between = static_cast<int>(levels.total()) - black - white;
  return between < (1 - kPureShare) * black ? Tone::Thresholded : Tone::Continuous;
}

bool has_lost_tones(const FlatPage& page, const cv::Rect2f& middle_tone) {
  const cv::Mat3b few = sampled(page.pixels);
  const cv::Rect patch = cv::Rect2f(middle_tone.tl() * page.scale, middle_tone.size() * page.scale);
  const int level = level_at(green_of(page.pixels(patch)), 1, 0.4F);
  return (level <= kPureMargin || level >= 255 - kPureMargin) && level_at(green_of(few), 1, 0.3F) == 255 &&
         std::ranges::all_of(few, is_grey);
}

cv::Mat3b descreened(const cv::Mat3b& picture) {
  constexpr int kLeastInk = 16;  // Levels below the paper.
  const float scale = scale_of_sheet(picture);
  const cv::Mat1b dots = green_of(picture);
  cv::Mat1b sharp;
  cv::Mat1b smooth;
  cv::GaussianBlur(dots, sharp, {}, std::max(0.7F, kStrokeBlur * scale));
  cv::GaussianBlur(dots, smooth, {}, std::max(kLeastPaperBlur, kPaperBlur * scale));
  // The blur that evens out the paper's dots would close a small glyph, so it only tells where there is ink.
  const cv::Mat1b few = sampled(smooth);
  const int paper = level_at(few, 1, 0.55F);
  sharp.setTo(paper, smooth > paper - std::max(kLeastInk, 3 * (level_at(few, 1, 0.9F) - paper)));
  cv::Mat3b result;
  cv::cvtColor(cv::min(sharp, paper), result, cv::COLOR_GRAY2BGR);
  return result;
}

}  // namespace shapelang::vision::sheet
