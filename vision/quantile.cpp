#include "vision/quantile.hpp"

#include <algorithm>
#include <array>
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
  std::array<int, 256> counts{};
  int total = 0;
  for (int y = 0; y < image.rows; y += step) {
    for (int x = 0; x < image.cols; x += step, ++total) ++counts.at(image(y, x));
  }
  int level = 0;
  for (int seen = counts[0]; seen < share * total && level < 255;) seen += counts.at(++level);
  return level;
}

}  // namespace shapelang::vision
