#include "vision/segment/unexplained.hpp"

#include <opencv2/imgproc.hpp>

#include "vision/image/boxes.hpp"
#include "vision/image/quantile.hpp"

namespace shapelang::vision {

std::vector<UnexplainedInk> unexplained_ink(const Segmentation& found, std::span<const cv::Rect2f> explained,
                                            float unit, const UnexplainedOptions& options) {
  const cv::Mat1f& log_odds = found.detection.program_ink;
  const auto cell = static_cast<float>(Detection::kCell / found.view.scale);
  cv::Mat1b left = log_odds > options.least_log_odds;
  for (const cv::Rect2f& box : explained) {
    const cv::Size2f size = box.size() + cv::Size2f(2, 2) * options.margin * unit;
    left(cv::Rect(box_around(centre_of(box) / cell, size / cell)) & cv::Rect({}, left.size())) = 0;
  }
  const int reach = 2 * cvRound(options.joining_gap * unit / cell / 2) + 1;
  cv::morphologyEx(left, left, cv::MORPH_CLOSE, cv::Mat1b::ones(reach, 1));
  std::vector<std::vector<cv::Point>> contours;
  cv::findContours(left, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
  std::vector<UnexplainedInk> all;
  for (const auto& contour : contours) {
    const cv::Rect cells = cv::boundingRect(contour);
    // The map marks a cell to each side of a stroke.
    const cv::Size2f size(std::max(0.5F, cells.width - 1.5F), std::max(0.5F, cells.height - 1.5F));
    const cv::Rect2f box = box_around(centre_of(cells) * cell, size * cell);
    if (long_side(box) < options.shortest * unit) continue;
    all.push_back(
        {box, static_cast<float>(sigmoid(cv::mean(log_odds(cells), log_odds(cells) > options.least_log_odds)[0]))});
  }
  return all;
}

bool is_on_program_ink(const Segmentation& found, const cv::Rect2f& box, const UnexplainedOptions& options) {
  const cv::Mat1f& log_odds = found.detection.program_ink;
  const cv::Rect2f cells = scaled(box, static_cast<float>(found.view.scale / Detection::kCell));
  const cv::Rect middle =
      cv::Rect(box_around(centre_of(cells), cells.size() / 2.0F + cv::Size2f(1, 1))) & cv::Rect({}, log_odds.size());
  return !middle.empty() && cv::countNonZero(log_odds(middle) > options.least_log_odds) > 0;
}

}  // namespace shapelang::vision
