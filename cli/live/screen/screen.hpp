#pragma once

#include "cli/live/screen/view.hpp"

namespace shapelang::cli::live {

/// The layout is in these units, and is drawn at any size of the same shape.
inline constexpr int kScreenWidth = 1280;
inline constexpr int kScreenHeight = 720;

/// Draws views. Only the video changes with each frame, so the rest is kept from the last one where it can be.
class Screen {
 public:
  /// 8-bit BGR. Throws ModuleError.
  cv::Mat draw(const View& view, int width);

 private:
  cv::Mat canvas_;
  std::string painted_;
};

/// Which of the view's choices lies at this point, whose coordinates are shares of the screen.
std::optional<std::size_t> choice_at(const View& view, double x, double y);

}  // namespace shapelang::cli::live
