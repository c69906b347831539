#pragma once

#include "datasets/generator/page.hpp"

namespace shapelang::datasets {

/// What comes between the camera and the page. The last two hide nothing, and only look as if they might.
enum class Occluder : std::uint8_t { Glare, Finger, Hand, Pen, Block, Shadow, Sunlight };

/// Adds one to a finished page, with its tip or its middle at a point. Gives each pixel's opacity, from 0 to 1.
cv::Mat1f occlude(Page& page, Occluder occluder, cv::Point2f at, Random& random);

/// A point on one of the page's figures, or anywhere if it has none.
cv::Point2f point_on_a_figure(const Page& page, Random& random);

/// The mean opacity over a figure.
float hidden_share(const Truth& figure, const cv::Mat1f& opacity);

}  // namespace shapelang::datasets
