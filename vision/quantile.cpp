#include "vision/quantile.hpp"

#include <algorithm>
#include <vector>

namespace shapelang::vision {

float quantile(std::span<const float> values, float share) {
  if (values.empty()) return 0;
  std::vector<float> sorted(values.begin(), values.end());
  const auto rank = std::min(sorted.size() - 1, static_cast<std::size_t>(share * sorted.size()));
  std::ranges::nth_element(sorted, sorted.begin() + static_cast<std::ptrdiff_t>(rank));
  return sorted[rank];
}

}  // namespace shapelang::vision
