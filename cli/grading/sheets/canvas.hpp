#pragma once

#include <opencv2/core/types.hpp>
#include <string>

#include "vision/draw/render.hpp"
#include "vision/sheet/stamp.hpp"

// Drawing on the page of a PDF, in millimetres.
namespace shapelang::cli::grading {

inline constexpr vision::scene::Rgb kAccent = 0x6A2BB0;
inline constexpr vision::scene::Rgb kQuiet = 0x5A5566;

using Fit = vision::scene::Text::Fit;

struct Type {
  double size = 10;  ///< In points.
  Fit fit = Fit::Line;
  bool bold = false;
  vision::scene::Rgb color = vision::scene::kBlack;
  bool flush_right = false;
};

inline void add_text(vision::scene::Scene& page, std::string text, const cv::Rect2f& place, const Type& type) {
  page.items.emplace_back(vision::scene::Text{std::move(text), vision::sheet::in_points(place), type.fit, type.size,
                                              type.bold, type.color, type.flush_right});
}

/// The style's lengths are in points.
inline void add_box(vision::scene::Scene& page, const cv::Rect2f& place, double radius,
                    const vision::scene::Style& style) {
  page.items.emplace_back(
      vision::scene::RoundedBox{vision::sheet::in_points(place), radius * vision::kMillimeter, style});
}

}  // namespace shapelang::cli::grading
