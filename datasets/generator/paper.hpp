#pragma once

#include <opencv2/core/mat.hpp>

#include "datasets/generator/materials.hpp"

namespace shapelang::datasets {

/// A sheet that is blank, ruled, squared or dotted, photographed or made up. `unit` is the figure size in pixels.
cv::Mat3b make_paper(cv::Size size, float unit, const Materials& materials, Random& random);

/// A sheet of isometric, music, handwriting or graph paper.
cv::Mat3b make_patterned_paper(cv::Size size, float unit, Random& random);

/// A few lines as dark as ink, right across the sheet: a margin on a copy, or the columns that a pupil has ruled.
void add_dark_lines(cv::Mat3b& paper, float unit, Random& random);

/// Wood, cloth or a plain table top.
cv::Mat3b make_desk(cv::Size size, Random& random);

/// Overlapping shapes of all sizes and colours, which have the statistics of a photograph of a room.
cv::Mat3b make_jumble(cv::Size size, Random& random);

/// Multiplies every channel by a field of gains.
void shade(cv::Mat3b& picture, const cv::Mat1f& gain);

}  // namespace shapelang::datasets
