#pragma once

#include <cmath>
#include <cstdint>
#include <iterator>
#include <opencv2/core.hpp>

namespace shapelang::datasets {

/// Seeded randomness. OpenCV's generator gives the same numbers everywhere; the standard distributions do not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(scramble(seed)) {}

  float between(float low, float high) { return engine_.uniform(low, high); }
  /// Even on a logarithmic scale, for sizes and ratios.
  float log_between(float low, float high) { return std::exp(between(std::log(low), std::log(high))); }
  float normal(float sigma) { return static_cast<float>(engine_.gaussian(sigma)); }
  /// Both ends are included.
  int integer(int low, int high) { return engine_.uniform(low, high + 1); }
  bool chance(float probability) { return between(0, 1) < probability; }
  cv::Point2f offset(float sigma) { return {normal(sigma), normal(sigma)}; }
  cv::Point2f point_in(cv::Size2f area) { return {between(0, area.width), between(0, area.height)}; }

  template <typename Range>
  auto pick(const Range& range) {
    return *std::next(std::begin(range), integer(0, static_cast<int>(std::size(range)) - 1));
  }
  template <typename T>
  T one_of(std::initializer_list<T> choices) {
    return pick(choices);
  }

  /// Smooth noise of unit spread, with features about `cell` pixels across.
  cv::Mat1f clouds(cv::Size size, cv::Size2f cell);

 private:
  // Neighbouring seeds would otherwise start with nearly the same numbers.
  static std::uint64_t scramble(std::uint64_t seed) {
    for (int round = 0; round < 3; ++round) seed = ((seed ^ (seed >> 29U)) + 1) * 0x9E3779B97F4A7C15ULL;
    return seed;
  }

  cv::RNG engine_;
};

}  // namespace shapelang::datasets
