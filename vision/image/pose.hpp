#pragma once

#include <opencv2/core.hpp>

#include "vision/image/boxes.hpp"

namespace shapelang::vision {

/// One of the eight ways to set a picture upright: a flip from left to right or none, and then clockwise turns.
struct Pose {
  static constexpr int kCount = 8;

  int quarter_turns = 0;
  bool mirrored = false;

  static Pose at(int index) { return {index % 4, index >= 4}; }
  [[nodiscard]] int index() const { return quarter_turns + (mirrored ? 4 : 0); }
  [[nodiscard]] bool is_sideways() const { return quarter_turns % 2 == 1; }
  /// A flip and a turn together are one reflection, which undoes itself.
  [[nodiscard]] Pose inverse() const { return mirrored ? *this : Pose{(4 - quarter_turns) % 4}; }

  /// Where a box lies when the picture is posed about its origin.
  [[nodiscard]] cv::Rect2f applied_to(cv::Rect2f box) const {
    if (mirrored) box.x = -box.br().x;
    return turned(box, quarter_turns);
  }

  [[nodiscard]] cv::Mat applied_to(const cv::Mat& picture) const {
    cv::Mat flipped = mirrored ? cv::Mat() : picture;
    if (mirrored) cv::flip(picture, flipped, 1);
    if (quarter_turns == 0) return flipped;
    cv::Mat result;
    cv::rotate(flipped, result, cv::ROTATE_90_CLOCKWISE + quarter_turns - 1);
    return result;
  }

  bool operator==(const Pose&) const = default;
};

}  // namespace shapelang::vision
