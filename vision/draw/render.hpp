#pragma once

#include <opencv2/core/mat.hpp>

#include "vision/draw/output.hpp"
#include "vision/draw/scene.hpp"

namespace shapelang::vision {

inline constexpr double kMillimeter = 72 / 25.4;  ///< In points.

/// Loads the Cairo module.
const scene::Renderer& renderer();

/// An upright page of a PDF.
scene::Scene blank_page(Paper paper);

/// The scene's pixels, white, in the form that `paint` takes.
cv::Mat blank_canvas(const scene::Scene& scene);

/// Copies an 8-bit BGR or grey picture to this place on a canvas. Throws std::invalid_argument for another type.
void paste(const cv::Mat& picture, cv::Point top_left, cv::Mat& canvas);

/// Paints over the canvas, and returns the result as 8-bit BGR.
cv::Mat paint(const scene::Scene& scene, cv::Mat canvas);

}  // namespace shapelang::vision
