#include "vision/classify/corners.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace shapelang::vision {
namespace {

constexpr int kLongestSide = kRimPoints * 4 / 9;  // A side of a flat triangle spans nearly half the turn.
using SideCosts = std::array<std::array<float, kLongestSide + 1>, kRimPoints>;

/// The fit must start at a corner, and the point that stands out farthest from its neighbours is surely one.
int sharpest_point(const Rim& rim) {
  int sharpest = 0;
  float most = 0;
  for (int i = 0; i < kRimPoints; ++i) {
    const cv::Point2f before = rim.at((i + kRimPoints - 4) % kRimPoints);
    const cv::Point2f chord = rim.at((i + 4) % kRimPoints) - before;
    const auto height = static_cast<float>((rim.at(i) - before).cross(chord) / (cv::norm(chord) + 1e-6));
    if (height > most) std::tie(most, sharpest) = std::pair(height, i);
  }
  return sharpest;
}

/// For each first point and length, the sum of squared distances from those points to their best line.
SideCosts side_costs(const Rim& rim) {
  const int start = sharpest_point(rim);
  SideCosts costs{};
  for (int first = 0; first < kRimPoints; ++first) {
    cv::Point2f sum;
    cv::Vec3f squares;
    for (int length = 1; length <= kLongestSide && first + length <= kRimPoints; ++length) {
      const cv::Point2f point = rim[(start + first + length - 1) % kRimPoints] - rim[(start + first) % kRimPoints];
      sum += point;
      squares += cv::Vec3f(point.x * point.x, point.x * point.y, point.y * point.y);
      const cv::Vec3f scatter =
          squares - cv::Vec3f(sum.x * sum.x, sum.x * sum.y, sum.y * sum.y) / static_cast<float>(length);
      const float difference = (scatter[0] - scatter[2]) / 2;
      const float smaller_eigenvalue =
          (scatter[0] + scatter[2]) / 2 - std::sqrt(difference * difference + scatter[1] * scatter[1]);
      costs[first][length] = std::max(0.0F, smaller_eigenvalue);
    }
  }
  return costs;
}

}  // namespace

std::array<float, kMostSides - kFewestSides + 1> polygon_fit_errors(const Rim& rim) {
  const SideCosts costs = side_costs(rim);
  constexpr float kImpossible = std::numeric_limits<float>::infinity();
  std::array<float, kRimPoints + 1> best{};  // The least cost of covering this many points with the sides so far.
  std::fill(best.begin() + 1, best.end(), kImpossible);
  std::array<float, kMostSides - kFewestSides + 1> errors{};
  for (int sides = 1; sides <= kMostSides; ++sides) {
    decltype(best) next;
    next.fill(kImpossible);
    for (int first = 0; first < kRimPoints; ++first) {
      for (int length = 1; length <= std::min(kLongestSide, kRimPoints - first); ++length) {
        next[first + length] = std::min(next[first + length], best[first] + costs[first][length]);
      }
    }
    best = next;
    if (sides >= kFewestSides) errors.at(sides - kFewestSides) = std::sqrt(best.back() / kRimPoints);
  }
  return errors;
}

}  // namespace shapelang::vision
