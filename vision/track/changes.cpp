#include "vision/track/changes.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "vision/image/boxes.hpp"
#include "vision/image/quantile.hpp"

namespace shapelang::vision::track {
namespace {

constexpr float kInkCells = 20;  // Across a figure: enough to tell one glyph from another.
constexpr std::size_t kMostWitnesses = 12;
// A misfit is the squared difference over the sum of squares: 0 for the same ink, and 1 for unrelated ink.
constexpr float kSlightMisfit = 0.014F;
constexpr float kPlainMisfit = 0.07F;
constexpr float kTimesUsualMisfit = 2.5F;
constexpr float kCertainMisfit = 0.7F;

constexpr float kBlackLevel = 20;  // Added before the logarithm, which would blow up the noise of dark cells.

constexpr float kGlanceCells = 7;
constexpr float kFiguresAcrossEmptyFrame = 20;
constexpr float kFaintestChange = 0.04F;  // A pencil line, spread over a cell.
constexpr int kFewestChangedCells = 4;

bool is_in_doubt(const Reading& reading, std::size_t figure) {
  return std::ranges::any_of(reading.doubts, [&](const Doubt& doubt) { return doubt.figure == figure; });
}

/// How much darker than the paper beside it each cell is, in each channel.
cv::Mat3f ink_of(const Shot& shot, const Grid& grid) {
  const cv::Mat3b cells = shot.crop(grid);
  cv::Mat3b paper;
  const int wide = cvRound(1.2F * kInkCells) | 1;
  cv::morphologyEx(cells, paper, cv::MORPH_CLOSE, cv::Mat1b(wide, wide, 1));
  cv::Mat3f ink;
  cv::divide(paper - cells, cv::max(paper, 1), ink, 1, CV_32F);
  cv::GaussianBlur(ink, ink, {}, 0.8);
  return ink;
}

struct InkPair {
  cv::Mat3f then;
  cv::Mat3f now;
};

InkPair inks_in(const cv::Rect2f& box, float unit, const Shot& then, const Shot& now) {
  const Grid grid(grown(box, 0.3F * unit), unit, kInkCells);
  const cv::Rect inner = grid.cells_of(grown(box, 0.06F * unit));
  return {ink_of(then, grid)(inner), ink_of(now, grid)(inner)};
}

double power_of(const cv::Mat3f& ink) { return cv::norm(ink, cv::NORM_L2SQR) / static_cast<double>(ink.total()); }

cv::Mat1f local_power(const cv::Mat3f& ink) {
  cv::Mat1f power;
  cv::transform(ink.mul(ink), power, cv::Matx13f(1, 1, 1));
  const int wide = cvRound(0.35F * kInkCells);
  cv::blur(power, power, {wide, wide});
  return power;
}

/// The worst of any patch of the box, since a glyph is a small part of a figure's ink. `quiet` keeps the grain of bare
/// paper from counting.
float misfit_of(const InkPair& inks, float gain, float quiet, bool darker_only) {
  const cv::Mat3f then = inks.then * gain;
  cv::Mat3f change = inks.now - then;
  if (darker_only) cv::threshold(change, change, 0, 0, cv::THRESH_TOZERO);
  const cv::Mat1f misfit = local_power(change) / (local_power(inks.now) + local_power(then) + quiet);
  return static_cast<float>(cv::norm(misfit, cv::NORM_INF));
}

/// How far each cell of `one` lies outside the range of its neighbourhood in `other`, in its worst channel.
cv::Mat1f excess_over(const cv::Mat3f& one, const cv::Mat3f& other) {
  cv::Mat3f least;
  cv::Mat3f most;
  cv::erode(other, least, {});
  cv::dilate(other, most, {});
  const cv::Mat excess = cv::max(cv::Mat(one - most), cv::Mat(least - one));
  cv::Mat1f worst;
  cv::reduce(excess.reshape(1, static_cast<int>(one.total())), worst, 1, cv::REDUCE_MAX);
  return worst.reshape(1, one.rows);
}

}  // namespace

std::vector<cv::Rect2f> Difference::altered() const {
  std::vector<cv::Rect2f> both = gone;
  both.insert(both.end(), fresh.begin(), fresh.end());
  return both;
}

Difference difference_between(const Look& then, const Reading& now) {
  const std::vector<cv::Rect2f> before = then.boxes();
  const std::vector<cv::Rect2f> after = boxes_of(now);
  const std::vector<std::optional<std::size_t>> partners = pair_up(after, before);
  Difference difference;
  std::vector<bool> seen(before.size());
  std::size_t alike = 0;
  for (std::size_t index = 0; index < after.size(); ++index) {
    const std::optional<std::size_t> partner = partners[index];
    if (partner) seen[*partner] = true;
    const bool same = partner && then.reading.figures[*partner].token == now.figures[index].token;
    alike += same ? 1 : 0;
    const bool kept = same && (!is_in_doubt(now, index) || is_in_doubt(then.reading, *partner));
    (kept ? difference.kept : difference.fresh).push_back(after[index]);
  }
  for (std::size_t index = 0; index < before.size(); ++index) {
    if (!seen[index]) difference.gone.push_back(before[index]);
  }
  difference.same_page = alike > 0 && 2 * alike >= after.size();
  return difference;
}

bool ink_changed(const Look& then, const Shot& now, std::span<const cv::Rect2f> boxes, Change least) {
  if (boxes.empty()) return false;
  if (then.reading.figures.empty()) return true;
  const float unit = then.unit();
  std::vector<InkPair> witnesses;
  std::vector<float> gains;
  std::vector<float> powers;
  for (const cv::Rect2f& box : sample_of(then.boxes(), kMostWitnesses)) {
    const InkPair& inks = witnesses.emplace_back(inks_in(box, unit, then.shot, now));
    powers.push_back(static_cast<float>(power_of(inks.now)));
    gains.push_back(static_cast<float>(std::sqrt(powers.back() / (power_of(inks.then) + 1e-6))));
  }
  // With one or two figures, the one that changed would set the standard for itself.
  const bool has_witnesses = witnesses.size() > 2;
  const bool darker_only = least == Change::Darker;
  const float gain = has_witnesses && !darker_only ? median(gains) : 1;
  const float quiet = 0.5F * quantile(powers, 0.25F) + 1e-3F;
  const auto misfit = [&](const InkPair& inks) { return misfit_of(inks, gain, quiet, darker_only); };
  std::vector<float> misfits(witnesses.size());
  std::ranges::transform(witnesses, misfits.begin(), misfit);
  const float usual = has_witnesses ? quantile(misfits, 0.4F) : 0;
  const float enough =
      std::clamp(kTimesUsualMisfit * usual, least == Change::Slight ? kSlightMisfit : kPlainMisfit, kCertainMisfit);
  return std::ranges::any_of(
      boxes, [&](const cv::Rect2f& box) { return misfit(inks_in(box, unit, then.shot, now)) > enough; });
}

bool may_have_changed(const Look& then, const Shot& now) {
  const std::vector<cv::Rect2f> boxes = then.boxes();
  const float unit = boxes.empty() ? long_side(now.bounds()) / kFiguresAcrossEmptyFrame : then.unit();
  const Grid grid(grown(now.bounds() & then.shot.bounds(), -0.3F * unit), unit, kGlanceCells);
  const cv::Mat1b anchors = boxes.empty() ? cv::Mat1b(grid.size, 255) : grid.mask_of(boxes);
  const cv::Mat1b changed =
      changed_cells(log_colors(then.shot.crop(grid)), log_colors(now.crop(grid)), anchors, kFaintestChange);
  return cv::countNonZero(changed) >= kFewestChangedCells || ink_changed(then, now, boxes, Change::Slight);
}

cv::Mat3f log_colors(const cv::Mat3b& picture) {
  cv::Mat3f colors;
  picture.convertTo(colors, CV_32F, 1, kBlackLevel);
  cv::log(colors, colors);
  return colors;
}

cv::Mat1b changed_cells(const cv::Mat3f& then, const cv::Mat3f& now, const cv::Mat1b& anchors, float least) {
  const cv::Mat3f relit = then + cv::Scalar(median_color(now - then, anchors));
  return (excess_over(now, relit) > least) | (excess_over(relit, now) > least);
}

}  // namespace shapelang::vision::track
