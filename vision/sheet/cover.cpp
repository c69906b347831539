#include "vision/sheet/cover.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "vision/image/quantile.hpp"
#include "vision/sheet/ink.hpp"

namespace shapelang::vision::sheet {
namespace {

// In millimetres, and so in the cells of the map of the paper.
constexpr int kWidestStroke = 3;
constexpr int kWidestFill = 27;
constexpr int kWidestSheen = 45;
constexpr int kSmallestPatch = 5;  // Inside its edges.
constexpr int kSmallestGlare = 3;

constexpr double kLeastEdge = 0.033;  // As shares of the paper's light.
constexpr double kLeastSheen = 0.12;
constexpr int kBurntOut = 250;
constexpr int kBrightestPaper = 238;  // Beside which white is surely glare. On brighter paper it is only a patch,
constexpr int kLeastWhiter = 6;       // if it is this much whiter.

cv::Mat morphed(const cv::Mat& picture, cv::MorphTypes operation, int side) {
  cv::Mat result;
  cv::morphologyEx(picture, result, operation, cv::Mat1b::ones(side, side));
  return result;
}

/// The page without its strokes, at a cell to the millimetre.
cv::Mat3b paper_of(const FlatPage& page) {
  const cv::Size size(cvRound(page.pixels.cols / page.scale), cvRound(page.pixels.rows / page.scale));
  cv::Mat3b paper;
  cv::resize(page.pixels, paper, size * 2, 0, 0, cv::INTER_LINEAR);
  cv::blur(paper, paper, {2, 2});
  cv::resize(morphed(paper, cv::MORPH_CLOSE, 2 * kWidestStroke + 1), paper, size, 0, 0, cv::INTER_AREA);
  return paper;
}

/// Where the printed lines are seen. Whatever they show through hides nothing, as a shadow or a stain does not.
cv::Mat1b lines_seen(const FlatPage& page, cv::Size size) {
  cv::Mat1b seen(size, 0);
  for (const Frame& frame : page.frames) {
    for (const Edge* edge : frame.edges()) {
      const float stretch = (edge->to - edge->from) / static_cast<float>(edge->seen.size());
      for (std::size_t index = 0; index < edge->seen.size(); ++index) {
        const float along = edge->from + (static_cast<float>(index) + 0.5F) * stretch;
        const cv::Point2f at =
            edge->upright ? cv::Point2f(edge->across[index], along) : cv::Point2f(along, edge->across[index]);
        if (edge->seen[index]) cv::circle(seen, at / page.scale, 0, 255);
      }
    }
  }
  return seen;
}

/// All but the edges between areas of different colours.
cv::Mat1b even_areas_of(const cv::Mat3b& paper) {
  std::vector<cv::Mat1b> channels;
  cv::split(paper, channels);
  cv::Mat1b even(paper.size(), 255);
  for (const cv::Mat1b& channel : channels)
    even &= morphed(channel, cv::MORPH_GRADIENT, 3) <= kLeastEdge * cv::mean(channel)[0];
  return even;
}

/// Those of the areas in which no line is seen.
cv::Mat1b opaque_among(cv::Mat1b areas, const cv::Mat1b& lines) {
  cv::Mat1i labels;
  std::vector<bool> has_line(cv::connectedComponents(areas, labels, 4));
  std::vector<cv::Point> points;
  cv::findNonZero(lines & cv::Mat1b(morphed(areas, cv::MORPH_ERODE, 3)), points);
  for (const cv::Point point : points) has_line[labels(point)] = true;
  for (int y = 0; y < areas.rows; ++y) {
    for (int x = 0; x < areas.cols; ++x) areas(y, x) = has_line[labels(y, x)] ? 0 : areas(y, x);
  }
  return areas;
}

}  // namespace

std::vector<Cover> find_covers(const FlatPage& page) {
  const cv::Mat3b paper = paper_of(page);
  cv::Mat1b light;
  cv::cvtColor(paper, light, cv::COLOR_BGR2GRAY);
  const cv::Mat1b unfilled = morphed(light, cv::MORPH_CLOSE, kWidestFill);
  const cv::Mat1b sheen = light > (1 + kLeastSheen) * morphed(unfilled, cv::MORPH_OPEN, kWidestSheen);
  const cv::Mat1b lines = lines_seen(page, paper.size());
  const int usual = level_at(light, 3, 0.5F);
  const cv::Mat1b whiter = light >= std::max(kBurntOut, usual + kLeastWhiter);
  const cv::Mat1b patches = opaque_among(even_areas_of(paper), lines) | opaque_among(sheen | whiter, lines);
  const bool can_burn = usual <= kBrightestPaper;

  std::vector<Cover> covers;
  for (const Frame& frame : page.frames) {
    std::vector<cv::Point> outline;
    for (const cv::Point2f& point : frame.outline()) outline.emplace_back(point / page.scale);
    cv::Mat1b inside(paper.size(), 0);
    cv::fillPoly(inside, outline, 255);
    Cover& cover = covers.emplace_back();
    cover.is_burnt_out =
        can_burn && cv::countNonZero(morphed((light >= kBurntOut) & inside, cv::MORPH_ERODE, kSmallestGlare)) > 0;
    for (const cv::Rect2f cells : Blobs(morphed(patches & inside, cv::MORPH_OPEN, kSmallestPatch)).bounds)
      cover.patches.emplace_back(cv::Rect2f(cells.tl() * page.scale, cells.size() * page.scale));
  }
  return covers;
}

}  // namespace shapelang::vision::sheet
