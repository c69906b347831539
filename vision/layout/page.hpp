#pragma once

#include "vision/layout/decoder.hpp"
#include "vision/layout/risk.hpp"
#include "vision/reader.hpp"

namespace shapelang::vision {

struct DoubtOptions {
  double most_risk = 0.22;          ///< Trades pages flagged against silent misreads.
  double least_named_doubt = 0.15;  ///< On an unsure page, each figure this likely to be wrong is named.
  float most_hidden = 0.35F;        ///< The occlusion network's probability.
  std::size_t most_alternatives = 3;
  float fewest_pixels = 24;         ///< Across a figure; a glyph's strokes merge below this.
  float most_blur = 0.075F;         ///< The width of an edge, as a share of the figure.
  float most_motion_blur = 0.045F;  ///< A shake of about a tenth of a figure.
  float nearly = 1.3F;              ///< On an unsure page, a picture this near those limits is the likely cause.
  float least_clearance = 0.04F;    ///< From the picture's edge, in figure sizes. A box may be out by this much.
  float closed = 0.97F;             ///< An outline with ink this much of the way round
  float most_overhang = 0.05F;      ///< may have a box this far over the edge.
  float least_key_shape = 0.1F;     ///< The probability from which a glyph's outline is reported as the key's,
  float least_key_color = 0.25F;    ///< and its colour.
};

/// The marks of a page in one pose, put in rows and decoded. They must be upright and weighed.
class PageLayout {
 public:
  PageLayout(std::vector<Mark> marks, const ReadOptions& options);
  // The rows point into the marks.
  PageLayout(const PageLayout&) = delete;
  PageLayout& operator=(const PageLayout&) = delete;
  PageLayout(PageLayout&&) = default;
  PageLayout& operator=(PageLayout&&) = default;
  ~PageLayout() = default;

  /// The likeliest program's text, and its `Decoding::cost`.
  [[nodiscard]] const std::string& program() const { return decoding_.program; }
  [[nodiscard]] double cost() const { return decoding_.cost; }
  /// As `Conformity::cost`.
  [[nodiscard]] double conformity_cost() const;
  [[nodiscard]] bool needs_color() const;
  /// Of the figures that stand, in the picture that the detector saw.
  [[nodiscard]] std::vector<cv::Rect2f> figure_boxes() const;

  /// `pose_doubt` is the probability that another pose, with another program, is the right one.
  [[nodiscard]] RiskFactors risk_factors(double pose_doubt) const;
  /// With every reason for doubt.
  [[nodiscard]] Reading reading(const RiskModel& model, double pose_doubt, cv::Size picture,
                                const DoubtOptions& options = {}) const;

 private:
  [[nodiscard]] bool is_left_out(std::size_t slot) const { return decoding_.choices[slot].front().token == kNoToken; }
  [[nodiscard]] std::vector<const Mark*> figures() const;
  void add_row(const Row& row, std::size_t first_slot, double named_doubt, cv::Size picture,
               const DoubtOptions& options, Reading& reading) const;

  std::vector<Mark> marks_;
  std::vector<Row> rows_;
  std::vector<const Mark*> members_;  // Of the rows, one for each slot.
  bool separate_digits_;
  Decoding decoding_;
};

}  // namespace shapelang::vision
