#include "vision/segment/ruling.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "vision/image/vectorized.hpp"

namespace shapelang::vision {
namespace {

constexpr int kBand = 4;        // Rows averaged together, to bridge the grain of a printed line.
constexpr int kMostDrift = 20;  // Pixels sideways from the middle row to an end; about 13 degrees.
constexpr int kFaintest = 6;    // Darkness levels; anything less is the paper's own grain.
// The opening finds a line's faintest stretch, and most of the line is darker than that.
constexpr double kTypicalOverFaintest = 1.35;
constexpr int kOpaque = 140;  // Darkness levels; under such a line no ink can be seen.
constexpr int kWidestLine = 13;
constexpr int kLineWithEdges = 5;

/// What `cv::resize` by area gives, which has no vector code for this ratio.
cv::Mat1b in_bands(const cv::Mat1b& darkness) {
  static_assert(kBand == 4);
  cv::Mat1b bands(darkness.rows / kBand, darkness.cols);
  const int width = bands.cols;
  const std::size_t step = darkness.step;
  for (int band = 0; band < bands.rows; ++band) {
    const uchar* from = darkness[band * kBand];
    uchar* to = bands[band];
    for (int x = 0; x < width; ++x) {
      to[x] = static_cast<uchar>((from[x] + from[x + step] + from[x + 2 * step] + from[x + 3 * step] + 2) / kBand);
    }
  }
  return bands;
}

/// A grey-level opening by every near-upright line of full height, with one row for each band.
SHAPELANG_VECTORIZED cv::Mat1b upright_lines(const cv::Mat1b& darkness) {
  const int width = darkness.cols;
  cv::Mat1b bands = in_bands(darkness);
  // Paper is never quite flat, so a line may stray a pixel from straight.
  cv::dilate(bands, bands, cv::Mat1b::ones(1, 3));
  cv::copyMakeBorder(bands, bands, 0, 0, kMostDrift, kMostDrift, cv::BORDER_CONSTANT, 0);
  cv::Mat1b lines = cv::Mat1b::zeros(bands.size());
  std::vector<uchar> faintest(width);
  std::vector<int> starts(bands.rows);
  uchar* const along = faintest.data();
  for (int drift = -kMostDrift; drift <= kMostDrift; ++drift) {
    for (int band = 0; band < bands.rows; ++band) {
      starts[band] = kMostDrift + cvRound(drift * (2.0 * band / (bands.rows - 1) - 1));
    }
    std::ranges::fill(faintest, 255);
    for (int band = 0; band < bands.rows; ++band) {
      const uchar* row = bands[band] + starts[band];
      for (int x = 0; x < width; ++x) along[x] = std::min(along[x], row[x]);
    }
    if (std::ranges::max(faintest) < kFaintest) continue;
    for (int band = 0; band < bands.rows; ++band) {
      uchar* row = lines[band] + starts[band];
      for (int x = 0; x < width; ++x) row[x] = std::max(row[x], along[x]);
    }
  }
  return lines.colRange(kMostDrift, kMostDrift + width);
}

/// Joins the strokes that an opaque line has cut, or a `=` would be `==`. `across` is one step across the lines.
void bridge_gaps(cv::Mat1b& ink, const cv::Mat1b& lines, cv::Size across) {
  cv::Mat1b hidden = lines > kOpaque;
  if (cv::countNonZero(hidden) == 0) return;
  const auto segment = [&](int length) { return cv::Mat1b::ones(across * (length - 1) + cv::Size(1, 1)); };
  cv::dilate(hidden, hidden, segment(kLineWithEdges));
  cv::Mat1b closed;
  cv::morphologyEx(ink, closed, cv::MORPH_CLOSE, segment(kWidestLine));
  closed.copyTo(ink, hidden);
}

}  // namespace

cv::Mat1b without_ruling(const cv::Mat1b& darkness) {
  cv::Mat1b upright;
  cv::Mat1b level;
  cv::resize(upright_lines(darkness), upright, darkness.size());
  cv::resize(upright_lines(darkness.t()), level, {darkness.rows, darkness.cols});
  cv::transpose(level, level);
  const cv::Mat1b lines = cv::max(cv::Mat(upright), cv::Mat(level));
  // Each layer of ink lets a share of the light through, so the ruling is divided out of the light that is left.
  cv::Mat1b light;
  lines.convertTo(light, -1, -kTypicalOverFaintest, 255);
  // Arithmetic with a scalar takes a slower way through OpenCV than a conversion does.
  light.convertTo(light, -1, 1, 1);
  cv::Mat1b left;
  darkness.convertTo(left, -1, -1, 256);
  cv::divide(left, light, light, 255);
  cv::Mat1b ink = ~light;
  bridge_gaps(ink, upright, {1, 0});
  bridge_gaps(ink, level, {0, 1});
  return ink;
}

}  // namespace shapelang::vision
