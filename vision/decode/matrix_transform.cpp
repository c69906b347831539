#include "vision/decode/matrix_transform.hpp"

#include <algorithm>
#include <cmath>

namespace shapelang::vision {
namespace {

// Full brightness. The darkest step of sRGB is 1/3294 of it.
constexpr int kOne = 8192;
// A share lies between -1 and 3 in any real colour space. It is stored plus 1, so that no field borrows from the next.
constexpr int kMaxShare = 4 * kOne;
constexpr int kZeroSum = 3 * kOne;
constexpr unsigned kFieldBits = 21;
constexpr std::uint64_t kFieldMask = (1U << kFieldBits) - 1;

std::uint64_t to_field(float share) {
  return std::isnan(share) ? 0 : std::lround(std::clamp<float>((share + 1) * kOne, 0, kMaxShare));
}

std::uint8_t encode_srgb(double linear) {
  return std::lround(255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1 / 2.4) - 0.055));
}

}  // namespace

MatrixTransform::MatrixTransform(const Ramps& ramps) : encoded_(3 * kMaxShare + 1, 255) {
  // Each ramp holds the profile's black, which must count only once in a sum of three.
  const Linear& black = ramps[0][0];
  for (std::size_t channel = 0; channel < 3; ++channel) {
    for (std::size_t level = 0; level < 256; ++level) {
      for (unsigned result = 0; result < 3; ++result) {
        const float share = ramps[channel][level][result] - black[result] * 2 / 3;
        shares_[channel][level] |= to_field(share) << (result * kFieldBits);
      }
    }
  }
  std::fill_n(encoded_.begin(), kZeroSum, 0);
  for (int step = 0; step < kOne; ++step) encoded_[kZeroSum + step] = encode_srgb(1.0 * step / kOne);
}

void MatrixTransform::apply(std::uint8_t* pixels, int count) const {
  const std::uint8_t* encoded = encoded_.data();
  for (const std::uint8_t* end = pixels + 3 * count; pixels != end; pixels += 3) {
    const std::uint64_t sums = shares_[0][pixels[0]] + shares_[1][pixels[1]] + shares_[2][pixels[2]];
    pixels[0] = encoded[sums & kFieldMask];
    pixels[1] = encoded[(sums >> kFieldBits) & kFieldMask];
    pixels[2] = encoded[sums >> (2 * kFieldBits)];
  }
}

}  // namespace shapelang::vision
