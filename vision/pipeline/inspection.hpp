#pragma once

#include <functional>

#include "vision/classify/classifier.hpp"
#include "vision/layout/mark.hpp"
#include "vision/segment/segmenter.hpp"

namespace shapelang::vision {

/// Lengths are in figure sizes.
struct InspectionOptions {
  float least_drawn_score = 0.12F;  ///< A candidate with less is writing, and is looked at only among the figures:
  float writing_reach = 2.2F;
  float least_writing_size = 0.4F;    ///< Unless it is the program's ink.
  float fitting_overlap = 0.82F;      ///< A box that agrees less with the classifier's is moved there,
  float least_figure_to_move = 0.2F;  ///< if it may hold a figure.
  int most_moves = 2;
  float least_explaining_score = 0.3F;  ///< A weaker candidate may be only a part of the ink that it lies on.
  float outline_reach = 0.3F;           ///< Unexplained ink this near a figure may be the end of its outline,
  float outline_end_score = 0.4F;       ///< and counts as a candidate with this score.
  float near_edge = 0.1F;               ///< Of the picture, for a figure to be measured in case it is cut off.
  float beyond_doubt = 0.99F;           ///< Within a figure of this presence, a candidate is only a piece
  float piece_score_margin = 0.15F;     ///< if its score is this much lower,
  float piece_share = 0.7F;             ///< and this much of it is inside.
  float sample_score = 0.45F;
  std::size_t sample_figures = 32;  ///< Enough to tell the page's usual size and darkness.
  float darkest_quantile = 0.85F;
  float palest_usual_share = 0.33F;  ///< Of the darkest figures. Paler ones may be rubbed out, however many they are.
  float streak_share = 0.6F;         ///< The chance that a streak through a crossed-out mark is all that crosses it.
};

/// Takes a box in the picture that was segmented to the picture that was given.
using BoxMap = std::function<cv::Rect2f(const cv::Rect2f&)>;

/// Classifies what the detector found, and then the program's ink that this leaves unexplained. Each mark's presence is
/// by its own look.
std::vector<Mark> inspect(const Segmentation& found, Pose pose, const BoxMap& in_original, Classifier& classifier,
                          const InspectionOptions& options = {});

/// Reads the marks that may only seem crossed out because a fold or a streak runs through them, and leaves it in doubt
/// whether they stand.
void restore_streaked(std::span<Mark> marks, const Segmentation& found, Pose pose, Classifier& classifier,
                      const InspectionOptions& options = {});

/// The same marks in another pose, without a new look. That will do only where none has a glyph.
std::vector<Mark> posed(std::vector<Mark> marks, Pose pose);

}  // namespace shapelang::vision
