#pragma once

#include <optional>
#include <string_view>

#include "vision/classify/patch.hpp"
#include "vision/inference/network.hpp"

namespace shapelang::vision {

struct SeparatorOptions {
  float least_probability = 0.4F;  ///< From which a pixel counts towards the inscription's box.
};

/// A figure's inscription, apart from its outline, the ruling and whatever else is drawn there.
struct Separation {
  Patch patch;             ///< Its `ink` is the inscription's alone.
  cv::Rect2f inscription;  ///< In the patch.
};

/// Text and graphics separation: tells, pixel by pixel, which of a figure's ink is its inscription.
class Separator {
 public:
  explicit Separator(std::string_view weights, const SeparatorOptions& options = {})
      : options_(options), network_(weights) {}

  /// Nothing if it finds no inscription.
  std::optional<Separation> separate(const Patch& patch);

 private:
  SeparatorOptions options_;
  Network network_;
};

}  // namespace shapelang::vision
