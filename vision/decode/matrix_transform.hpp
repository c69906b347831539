#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace shapelang::vision {

/// Converts to sRGB from a profile that is three curves and a matrix, as every phone's is. Little CMS takes half as
/// long over a photo as decoding it does, so here it only fills the tables, and a pixel costs six look-ups.
class MatrixTransform {
 public:
  using Linear = std::array<float, 3>;
  /// For each channel and level: that channel alone at that level, as linear sRGB in the same order of channels.
  using Ramps = std::array<std::array<Linear, 256>, 3>;

  explicit MatrixTransform(const Ramps& ramps);

  /// In place, three bytes a pixel.
  void apply(std::uint8_t* pixels, int count) const;

 private:
  /// What a level adds to all three results, as three fields of one number, so that one addition serves them all.
  std::array<std::array<std::uint64_t, 256>, 3> shares_{};
  std::vector<std::uint8_t> encoded_;  ///< The sRGB level of each sum, clipped.
};

}  // namespace shapelang::vision
