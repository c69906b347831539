#include "vision/image/quantile.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

namespace shapelang::vision {

float quantile(std::span<const float> values, float share) {
  if (values.empty()) return 0;
  std::vector<float> sorted(values.begin(), values.end());
  const auto rank = std::min(sorted.size() - 1, static_cast<std::size_t>(share * sorted.size()));
  std::ranges::nth_element(sorted, sorted.begin() + static_cast<std::ptrdiff_t>(rank));
  return sorted[rank];
}

int level_at(const cv::Mat1b& image, int step, float share) {
  // Neighbours are mostly alike, and with one tally each count would wait for the one before it.
  constexpr int kTallies = 4;
  std::array<std::array<int, kTallies>, 256> counts{};
  int total = 0;
  for (int y = 0; y < image.rows; y += step) {
    const uchar* row = image[y];
    for (int x = 0; x < image.cols; x += step, ++total) ++counts[row[x]][total & (kTallies - 1)];
  }
  const auto count_of = [&](int level) { return std::reduce(counts.at(level).begin(), counts.at(level).end()); };
  int level = 0;
  for (int seen = count_of(0); seen < share * total && level < 255;) seen += count_of(++level);
  return level;
}

}  // namespace shapelang::vision
