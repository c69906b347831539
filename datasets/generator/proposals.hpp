#pragma once

#include "datasets/generator/page.hpp"
#include "vision/segment/detector.hpp"

namespace shapelang::datasets {

/// A box that the classifier may be asked about, and that is no mark's own.
struct Proposal {
  cv::Rect2f box;
  const Truth* truth = nullptr;  ///< What it should be taken for, if anything.
};

/// At a scale that the detector may settle on.
vision::View random_view(const Page& page, Random& random);

/// Too far off the picture to be learnt from.
bool is_cut_off(const Truth& truth, const Page& page);

/// With each corner out by about `sigma`.
cv::Rect2f with_slips(const cv::Rect2f& box, float sigma, float least_side, Random& random);

/// As a detector gives it at its best.
cv::Rect2f jittered(const cv::Rect2f& box, Random& random);

/// As a detector may give it at its worst: short of one end, far too long, or out on every side.
cv::Rect2f misplaced(cv::Rect2f box, Random& random);

/// Boxes of bare paper, of part of a figure, or astride two.
std::vector<cv::Rect2f> false_boxes(const Page& page, Random& random);

/// Stretches, ends and sides of outlines, and strokes of large letters. Alone, they look like brackets and bars.
/// Also halves of a `;`, and whole cards, whose edges look like outlines.
std::vector<Proposal> parts_of_marks(const Page& page, Random& random);

/// Under the reader's own least score, so that near misses are learnt from too.
constexpr float kLeastMistakeScore = 0.1F;

/// What a trained detector really gets wrong on the page: hard negative mining.
std::vector<Proposal> mistakes_of(vision::Detector& detector, const vision::View& view, const Page& page);

}  // namespace shapelang::datasets
