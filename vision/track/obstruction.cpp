#include "vision/track/obstruction.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "vision/image/boxes.hpp"

namespace shapelang::vision::track {
namespace {

// Lengths are in figure sizes, and colours are differences of `log_colors`.
constexpr float kCells = 6;
constexpr float kCardMargin = 0.6F;  // No card reaches further than this from its figure.
constexpr float kSameColor = 0.12F;
constexpr float kNeighbourGap = 1.5F;

constexpr float kThinnestHand = 0.6F;
constexpr float kHandReach = 0.7F;  // From a figure that shows, to a hand that hides the next.
constexpr float kDeepestShade = 0.7F;
constexpr float kMostHandShare = 0.3F;  // Of all that is within reach of the figures. More is a desk under cards.

constexpr float kWidestGap = 0.55F;
constexpr float kWidestRowGap = 0.85F;
constexpr float kLongJourney = 0.75F;  // More than any shake.
constexpr float kLopsided = 0.3F;      // Of the frame.

double share_of(const cv::Mat1b& part, const cv::Mat1b& whole) {
  return cv::countNonZero(part & whole) / std::max(static_cast<double>(cv::countNonZero(whole)), 1.0);
}

cv::Mat1b filtered(const cv::Mat1b& mask, cv::MorphTypes operation, float diameter) {
  const int cells = cvRound(diameter * kCells) | 1;
  cv::Mat1b result;
  cv::morphologyEx(mask, result, operation, cv::getStructuringElement(cv::MORPH_ELLIPSE, {cells, cells}));
  return result;
}

std::vector<cv::Mat1b> pieces_touching(const cv::Mat1b& mask, const cv::Mat1b& place) {
  cv::Mat1i labels;
  const int count = cv::connectedComponents(mask, labels);
  std::vector<cv::Mat1b> pieces;
  for (int label = 1; label < count; ++label) {
    if (const cv::Mat1b piece = labels == label; cv::countNonZero(piece & place) > 0) pieces.push_back(piece);
  }
  return pieces;
}

/// The cells just beside the figures, which are paper even where the figures are filled or are on cards.
cv::Mat1b margins_of(std::span<const cv::Rect2f> boxes, const Grid& grid) {
  return grid.mask_of(boxes, 1 / grid.scale) & ~grid.mask_of(boxes);
}

/// A shadow or a patch of light, unlike a hand, lets figures be read through it.
bool shows_figures(const cv::Mat1b& piece, const Grid& grid, const Reading& reading) {
  return std::ranges::any_of(reading.figures, [&](const Figure& figure) {
    const cv::Rect cells = grid.cells_of(with_min_aspect(figure.box, 1));
    return figure.confidence > 0.9 && figure.token != kUnknownToken && !cells.empty() &&
           cv::countNonZero(piece(cells)) > 0.9 * cells.area();
  });
}

/// Beside paper under the same light, skin of any shade has most red and least blue.
bool is_skin(const cv::Vec3f& over_paper) {
  const auto& [blue, green, red] = over_paper.val;
  return red - blue > 0.17F && red - green > 0.08F && green - blue > -0.04F;
}

bool is_paper(const cv::Vec3f& over_paper) {
  const auto [least, most] = std::ranges::minmax(over_paper.val);
  return most - least < kSameColor && least > -kDeepestShade;
}

cv::Mat1b cells_where(const cv::Mat3f& colors, bool (*test)(const cv::Vec3f&)) {
  cv::Mat1b mask(colors.size());
  for (int y = 0; y < mask.rows; ++y) {
    for (int x = 0; x < mask.cols; ++x) mask(y, x) = test(colors(y, x)) ? 255 : 0;
  }
  return mask;
}

/// A sheet is convex, so whatever else is within its hull lies on top of it.
cv::Mat1b hull_of(const std::vector<cv::Mat1b>& pieces, cv::Size size) {
  std::vector<cv::Point> cells;
  for (const cv::Mat1b& piece : pieces) {
    std::vector<cv::Point> more;
    cv::findNonZero(piece, more);
    cells.insert(cells.end(), more.begin(), more.end());
  }
  cv::Mat1b inside(size, 0);
  if (cells.empty()) return inside;
  std::vector<cv::Point> hull;
  cv::convexHull(cells, hull);
  cv::fillConvexPoly(inside, hull, 255);
  return inside;
}

}  // namespace

bool is_covered(const Look& then, const Shot& now, const Reading& reading, const Difference& difference) {
  const std::vector<cv::Rect2f> altered = difference.altered();
  if (altered.empty() || difference.kept.empty()) return false;
  const float unit = then.unit();
  const cv::Rect2f program = union_of(altered) | union_of(difference.kept);
  const Grid grid(grown(program, 2 * unit) & now.bounds(), unit, kCells);
  const cv::Mat3f before = log_colors(then.shot.crop(grid));
  const cv::Mat3f after = log_colors(now.crop(grid));
  const cv::Mat1b anchors = grid.mask_of(difference.kept);
  const cv::Vec3f light = median_color(after - before, anchors);
  // Closing takes in the ink that is as dark as what now lies on it.
  const cv::Mat1b changed = filtered(changed_cells(before, after, anchors), cv::MORPH_CLOSE, 0.4F);
  const cv::Mat1b cards = grid.mask_of(altered, kCardMargin * unit);
  // A scribble that the reader knows for one hides nothing.
  std::vector<cv::Rect2f> ignored(reading.ignored.size());
  std::ranges::transform(reading.ignored, ignored.begin(), &Ignored::box);
  const cv::Mat1b explained = cards | grid.mask_of(ignored, kCardMargin * unit);

  const auto hides_it = [&](const cv::Mat1b& piece) {
    const bool is_larger_than_cards = cv::countNonZero(piece & ~explained) > 0.25F * kCells * kCells;
    if (!is_larger_than_cards || shows_figures(piece, grid, reading)) return false;
    // Where a hand has gone, or has taken cards away, the paper or the desk that was beside them shows.
    const cv::Scalar color = median_color(after, piece & cards) - light;
    cv::Mat1b alike;
    cv::inRange(before, color - cv::Scalar::all(kSameColor), color + cv::Scalar::all(kSameColor), alike);
    return share_of(filtered(alike, cv::MORPH_OPEN, 0.4F), cards) < 0.04;
  };
  return std::ranges::any_of(pieces_touching(filtered(changed, cv::MORPH_OPEN, 0.4F), grid.mask_of(altered)), hides_it);
}

bool has_slid_out(const Shot& now, const Difference& difference) {
  const float unit = unit_of(difference.kept);
  return std::ranges::any_of(difference.altered(), [&](const cv::Rect2f& box) {
    return clearance(box, now.picture().size()) < 0 &&
           std::ranges::any_of(
               difference.kept, [&](const cv::Rect2f& kept) { return gap_between(box, kept) < kNeighbourGap * unit; });
  });
}

bool seems_under_a_hand(const Shot& now, const Reading& reading) {
  const std::vector<cv::Rect2f> boxes = boxes_of(reading);
  const float unit = unit_of(boxes);
  const Grid grid(grown(union_of(boxes), 4 * unit) & now.bounds(), unit, kCells);
  cv::Mat3b without_strokes;
  cv::morphologyEx(now.crop(grid), without_strokes, cv::MORPH_CLOSE, cv::Mat1b(3, 3, 1));
  cv::Mat3f colors = log_colors(without_strokes);
  const cv::Mat1b figures = grid.mask_of(boxes);
  const cv::Mat1b beside = margins_of(boxes, grid);
  colors -= cv::Scalar(median_color(colors, beside));

  const cv::Mat1b skin = filtered(cells_where(colors, is_skin), cv::MORPH_OPEN, kThinnestHand);
  const cv::Mat1b within_reach = grid.mask_of(boxes, kHandReach * unit) & ~figures;
  if (share_of(skin, within_reach) > kMostHandShare) return false;
  const cv::Mat1b sheet = hull_of(pieces_touching(cells_where(colors, is_paper), beside), grid.size);
  const cv::Mat1b hiding_place = filtered(sheet, cv::MORPH_ERODE, kThinnestHand) & within_reach;
  return std::ranges::any_of(pieces_touching(skin, hiding_place), [&](const cv::Mat1b& piece) {
    const bool is_larger_than_a_figure = cv::countNonZero(piece & ~figures) > 1.5F * kCells * kCells;
    return is_larger_than_a_figure && !shows_figures(piece, grid, reading);
  });
}

bool seems_half_in(const Shot& now, const Reading& reading, cv::Point2f displacement) {
  const std::vector<cv::Rect2f> boxes = boxes_of(reading);
  const float unit = unit_of(boxes);
  const Grid grid(now.bounds(), unit, kCells);
  const cv::Mat3f colors = log_colors(now.crop(grid));
  const cv::Vec3f paper = median_color(colors, margins_of(boxes, grid));

  // Each edge of the frame is turned to the left in its turn.
  for (int turns = 0; turns < 4; ++turns) {
    const cv::Rect2f frame = turned(now.bounds(), turns);
    const cv::Rect2f program = turned(union_of(boxes), turns);
    const bool is_along_rows = turns % 2 == reading.quarter_turns % 2;
    if (program.x - frame.x > (is_along_rows ? kWidestGap : kWidestRowGap) * unit) continue;
    const float come = turned({displacement, cv::Size2f()}, turns).x;
    if (come > kLongJourney * unit) return true;

    // A page that was too quick to follow still shows where it lies: the desk is all on one side of it.
    const float ahead = frame.br().x - program.br().x;
    const cv::Rect2f far_side = turned({frame.br().x - ahead / 3, program.y, ahead / 3, program.height}, 4 - turns);
    if (ahead > kLopsided * frame.width &&
        cv::norm(median_color(colors, grid.mask_of({&far_side, 1})) - paper, cv::NORM_INF) > 2 * kSameColor) {
      return true;
    }
  }
  return false;
}

}  // namespace shapelang::vision::track
