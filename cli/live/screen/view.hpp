#pragma once

#include <cstdint>
#include <opencv2/core/mat.hpp>
#include <optional>
#include <string>
#include <vector>

#include "cli/core/catalogue/phrase.hpp"
#include "cli/live/screen/tail.hpp"

namespace shapelang::cli::live {

enum class Tone : std::uint8_t { Plain, Good, Doubt, Error };

/// All that the screen shows at one moment, already in words. Boxes are in the pixels of the frame.
struct View {
  struct Label {
    cv::Rect box;
    std::string text;
    Tone tone = Tone::Plain;
  };
  struct Remark {
    std::string text;
    Tone tone = Tone::Plain;
  };
  struct Choice {
    std::string token;
    std::string text;
  };

  cv::Mat frame;    ///< Empty while there is none.
  cv::Rect2d area;  ///< The part of it to show, as `Zoom` gives it. Empty for all of it.
  bool mirrored = false;
  std::vector<Label> labels;
  std::vector<cv::Rect> ignored;
  std::optional<cv::Rect> spotlight;  ///< The figures of the current step.
  std::optional<Label> callout;       ///< An error or a doubt, on its figure.
  std::vector<Remark> badges;

  Remark headline;
  std::string counter;  ///< Such as `Step 3 of 14`.
  std::string detail;
  std::vector<Choice> choices;  ///< For the figure in doubt. They take the place of the detail.
  std::size_t chosen = 0;

  bool is_stale = false;  ///< The stack and the output are of a program that is not in view.
  Tail stack;
  std::optional<double> landing;  ///< The top of the stack is new, and has fallen this much of its way.
  /// Such as `X = 3`. None for a program that never has any, which leaves their room to the stack.
  std::optional<std::vector<std::string>> variables;
  std::string calls;  ///< The function that they belong to, if any.
  Tail output;
  bool output_is_new = false;
  bool output_is_result = false;

  Locale locale;
  bool paused = false;
  bool frozen = false;
  int steps_per_second = 0;
};

}  // namespace shapelang::cli::live
