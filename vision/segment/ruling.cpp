#include "vision/segment/ruling.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>
#include <vector>

namespace shapelang::vision {
namespace {

constexpr int kBand = 4;        // Rows averaged together, to bridge the grain of a printed line.
constexpr int kMostDrift = 20;  // Pixels sideways from the middle row to an end; about 13 degrees.
constexpr int kFaintest = 6;    // Darkness levels; anything less is the paper's own grain.
// The opening finds a line's faintest stretch, and most of the line is darker than that.
constexpr double kTypicalOverFaintest = 1.35;

/// A grey-level opening by every near-upright line of full height.
cv::Mat1b upright_lines(const cv::Mat1b& darkness) {
  const int width = darkness.cols;
  cv::Mat1b bands;
  cv::resize(darkness, bands, {width, darkness.rows / kBand}, 0, 0, cv::INTER_AREA);
  // Paper is never quite flat, so a line may stray a pixel from straight.
  cv::dilate(bands, bands, cv::Mat1b::ones(1, 3));
  cv::copyMakeBorder(bands, bands, 0, 0, kMostDrift, kMostDrift, cv::BORDER_CONSTANT, 0);
  cv::Mat1b lines = cv::Mat1b::zeros(bands.size());
  std::vector<uchar> faintest(width);
  uchar* const along = faintest.data();
  for (int drift = -kMostDrift; drift <= kMostDrift; ++drift) {
    const auto start = [&](int band) { return kMostDrift + cvRound(drift * (2.0 * band / (bands.rows - 1) - 1)); };
    std::ranges::fill(faintest, 255);
    for (int band = 0; band < bands.rows; ++band) {
      const uchar* row = bands[band] + start(band);
      for (int x = 0; x < width; ++x) along[x] = std::min(along[x], row[x]);
    }
    if (std::ranges::max(faintest) < kFaintest) continue;
    for (int band = 0; band < bands.rows; ++band) {
      uchar* row = lines[band] + start(band);
      for (int x = 0; x < width; ++x) row[x] = std::max(row[x], along[x]);
    }
  }
  cv::Mat1b full;
  cv::resize(lines.colRange(kMostDrift, kMostDrift + width), full, darkness.size());
  return full;
}

}  // namespace

cv::Mat1b without_ruling(const cv::Mat1b& darkness) {
  const cv::Mat1b level_lines = upright_lines(darkness.t()).t();
  const cv::Mat1b lines = cv::max(cv::Mat(upright_lines(darkness)), cv::Mat(level_lines));
  // Each layer of ink lets a share of the light through, so the ruling is divided out of the light that is left.
  cv::Mat1b light;
  lines.convertTo(light, -1, -kTypicalOverFaintest, 255);
  cv::divide(~darkness + 1, light + 1, light, 255);
  return ~light;
}

}  // namespace shapelang::vision
