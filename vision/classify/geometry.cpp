#include "vision/classify/geometry.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <opencv2/imgproc.hpp>

#include "vision/image/boxes.hpp"
#include "vision/image/quantile.hpp"
#include "vision/image/vectorized.hpp"

namespace shapelang::vision {
namespace {

constexpr float kInkShare = 0.4F;  // Of the strokes' darkness.
constexpr float kRayStep = 2 * std::numbers::pi_v<float> / kRimPoints;
using Radii = std::array<float, kRimPoints>;

const Rim& rays() {
  static const Rim directions = [] {
    Rim rim;
    for (int i = 0; i < kRimPoints; ++i) rim.at(i) = {std::cos(i * kRayStep), std::sin(i * kRayStep)};
    return rim;
  }();
  return directions;
}

/// The outer edges of the ink in the box, without the parts of neighbours that poke into it.
std::vector<cv::Point> own_edges(const Patch& patch) {
  std::vector<std::vector<cv::Point>> contours;
  cv::Mat1b inked;
  cv::threshold(patch.ink, inked, 255 * kInkShare * patch.strength, 255, cv::THRESH_BINARY);
  cv::findContours(inked, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_NONE);
  std::vector<cv::Point> edges;
  for (auto& contour : contours) {
    const cv::Rect bounds = cv::boundingRect(contour);
    // Half of a thin neighbour's edge may lie in the box, but not its middle.
    if (!patch.box.contains(centre_of(bounds)) && !bounds.contains(centre_of(patch.box))) continue;
    const std::size_t length = contour.size();
    std::erase_if(contour, [&](cv::Point point) { return !patch.box.contains(point); });
    if (contour.size() >= 14 && 3 * contour.size() > length) edges.insert(edges.end(), contour.begin(), contour.end());
  }
  return edges;
}

/// Takes the unit circle to the ellipse with the outline's area and moments, so that a squashed polygon fits as a
/// regular one does.
struct Frame {
  cv::Point2f centre;
  cv::Matx22f axes;

  [[nodiscard]] cv::Point2f at(int ray, float radius) const { return centre + axes * rays().at(ray) * radius; }
};

/// Only these can be corners of the hull, and there are far fewer to sort.
std::vector<cv::Point> ends_of_rows(const std::vector<cv::Point>& edges) {
  std::vector<cv::Range> rows(Patch::kSide, {Patch::kSide, -1});
  for (const cv::Point edge : edges)
    rows[edge.y] = {std::min(rows[edge.y].start, edge.x), std::max(rows[edge.y].end, edge.x)};
  std::vector<cv::Point> ends;
  for (int y = 0; y < Patch::kSide; ++y) {
    if (rows[y].end >= 0) ends.insert(ends.end(), {{rows[y].start, y}, {rows[y].end, y}});
  }
  return ends;
}

Frame frame_of(const std::vector<cv::Point>& edges) {
  std::vector<cv::Point> hull;
  cv::convexHull(ends_of_rows(edges), hull);
  const cv::Moments moments = cv::moments(hull);
  if (moments.m00 < 1) return {edges.front(), cv::Matx22f::eye()};
  const cv::Matx22d spread =
      cv::Matx22d(moments.mu20, moments.mu11, moments.mu11, moments.mu02) * (4 / moments.m00) + cv::Matx22d::eye();
  const double root = std::sqrt(cv::determinant(spread));
  const cv::Matx22d square_root = (spread + cv::Matx22d::eye() * root) * (1 / std::sqrt(cv::trace(spread) + 2 * root));
  return {cv::Point2d(moments.m10, moments.m01) / moments.m00, square_root};
}

/// The farthest ink along each ray, or zero where the outline is open.
Radii outer_radii(const std::vector<cv::Point>& edges, const Frame& frame) {
  const cv::Matx22f to_unit = frame.axes.inv();
  Radii radii{};
  for (const cv::Point edge : edges) {
    const cv::Point2f point = to_unit * (cv::Point2f(edge) - frame.centre);
    const int ray = cvRound(cv::fastAtan2(point.y, point.x) * kRimPoints / 360) % kRimPoints;
    const auto radius = static_cast<float>(cv::norm(point));
    if (radius > 0.6F) radii.at(ray) = std::max(radii.at(ray), radius);
  }
  return radii;
}

/// Bridges gaps, and trims the overshoots that stand out from both neighbours by more than a corner can.
Radii mended(const Radii& radii) {
  const auto around = [](const Radii& all, int ray) { return all.at((ray + 2 * kRimPoints) % kRimPoints); };
  Radii bridged = radii;
  for (int ray = 0; ray < kRimPoints; ++ray) {
    if (radii.at(ray) > 0) continue;
    int back = 1;
    int ahead = 1;
    while (back < kRimPoints && around(radii, ray - back) == 0) ++back;
    while (ahead < kRimPoints && around(radii, ray + ahead) == 0) ++ahead;
    bridged.at(ray) = (around(radii, ray - back) * ahead + around(radii, ray + ahead) * back) / (back + ahead);
  }
  Radii trimmed{};
  for (int ray = 0; ray < kRimPoints; ++ray) {
    const auto [low, high] = std::minmax({around(bridged, ray - 1), around(bridged, ray + 1)});
    trimmed.at(ray) = std::clamp(bridged.at(ray), low - 0.01F, high + 0.035F);
  }
  return trimmed;
}

float ink_at(const Patch& patch, cv::Point point) {
  return cv::Rect({}, patch.ink.size()).contains(point) ? patch.ink(point) / (255 * patch.strength) : 0;
}

void measure_ink_along_rays(const Patch& patch, const Frame& frame, const Radii& radii, Geometry& geometry) {
  constexpr int kSamples = 40;
  std::vector<float> fills;
  std::vector<float> widths;
  for (int ray = 0; ray < kRimPoints; ray += 2) {
    float inner = 0;
    float outer = 0;
    for (int sample = 0; sample < kSamples; ++sample) {
      const float ink = ink_at(patch, frame.at(ray, radii.at(ray) * (0.25F + 0.8F * sample / kSamples)));
      (sample < kSamples * 2 / 5 ? inner : outer) += std::min(ink, 1.0F);
    }
    fills.push_back(inner / (kSamples * 0.4F));
    const auto reach = static_cast<float>(cv::norm(frame.at(ray, radii.at(ray)) - frame.centre));
    widths.push_back(outer * 0.8F / kSamples * reach / patch.side);
  }
  geometry.fill = median(fills);
  geometry.stroke = median(widths);
}

/// Judged on the outer part of the figure, since a glyph may be in another ink.
cv::Vec2f chroma_of(const Patch& patch, const Frame& frame, const Radii& radii) {
  const cv::Rect whole({}, patch.ink.size());
  cv::Vec3f sum;
  for (int ray = 0; ray < kRimPoints; ++ray) {
    for (int sample = 0; sample < 12; ++sample) {
      const cv::Point point = frame.at(ray, radii.at(ray) * (1.04F - 0.025F * sample));
      if (whole.contains(point)) sum += cv::Vec3f(patch.darkness(point)) * ink_at(patch, point);
    }
  }
  return cv::Vec2f(sum[1] - sum[2], sum[1] - sum[0]) / ((sum[0] + sum[1] + sum[2]) / 3 + 1);
}

/// Holds any figure's box with room for a step, in a whole number of vectors.
constexpr int kMiddleSide = 160;
const cv::Rect kMiddle({(Patch::kSide - kMiddleSide) / 2, (Patch::kSide - kMiddleSide) / 2},
                       cv::Size(kMiddleSide, kMiddleSide));

/// The greatest difference between pixels that are a step apart. `cv::norm` has no vector code for that of bytes.
SHAPELANG_VECTORIZED uchar greatest_change(const cv::Mat1b& grey, cv::Rect area, cv::Point step) {
  area &= kMiddle;
  std::array<uchar, kMiddleSide> by_column{};
  uchar* const greatest = by_column.data();
  for (int y = area.y; y < area.br().y; ++y) {
    const uchar* from = &grey(y, kMiddle.x);
    const uchar* to = &grey(y + step.y, kMiddle.x + step.x);
    for (std::size_t x = 0; x < by_column.size(); ++x) {
      const uchar a = from[x];
      const uchar b = to[x];
      const uchar so_far = greatest[x];
      const auto change = static_cast<uchar>((a > b ? a : b) - (a > b ? b : a));
      greatest[x] = change > so_far ? change : so_far;
    }
  }
  return area.empty() ? 0 : std::ranges::max(std::span(by_column).subspan(area.x - kMiddle.x, area.width));
}

void measure_edges(const Patch& patch, Geometry& geometry) {
  constexpr int kRim = 6;
  double darkest = 0;
  cv::minMaxLoc(patch.grey(patch.box), nullptr, &darkest);
  const auto width_along = [&](cv::Point step, const cv::Rect& area) {
    const double slope = greatest_change(patch.grey, area, step) / cv::norm(step);
    return static_cast<float>(darkest / (slope + 1) / patch.side);
  };
  const cv::Rect inside(patch.box.tl(), patch.box.size() - cv::Size(1, 1));
  geometry.blur = std::min(width_along({1, 0}, inside), width_along({0, 1}, inside));
  // A little wider, since along a bar the only edges are its ends.
  const cv::Rect around = patch.box - cv::Point(kRim, kRim) + cv::Size(2 * kRim, 2 * kRim);
  float widest = geometry.blur;
  for (const cv::Point step : {cv::Point(1, 0), {2, 1}, {1, 1}, {1, 2}, {0, 1}, {-1, 2}, {-1, 1}, {-2, 1}})
    widest = std::max(widest, width_along(step, around));
  geometry.motion_blur = widest - geometry.blur;
}

}  // namespace

Geometry measure_box(const Patch& patch) {
  Geometry geometry;
  geometry.aspect = patch.size.aspectRatio();
  geometry.pixels = std::max(patch.size.width, patch.size.height);
  geometry.strength = patch.strength;
  measure_edges(patch, geometry);
  return geometry;
}

Geometry measure(const Patch& patch) {
  Geometry geometry = measure_box(patch);
  const std::vector<cv::Point> edges = own_edges(patch);
  if (edges.empty()) return geometry;

  const Frame frame = frame_of(edges);
  const Radii found = outer_radii(edges, frame);
  geometry.closure = 1 - static_cast<float>(std::ranges::count(found, 0.0F)) / kRimPoints;
  const Radii radii = mended(found);
  Rim rim;
  for (int ray = 0; ray < kRimPoints; ++ray) rim.at(ray) = rays().at(ray) * radii.at(ray);
  geometry.polygon_errors = polygon_fit_errors(rim);
  for (int sides = kFewestSides; sides <= kMostSides; ++sides) {
    cv::Point2f sum;
    for (int ray = 0; ray < kRimPoints; ++ray) sum += rays().at(ray * sides % kRimPoints) * radii.at(ray);
    geometry.ripples.at(sides - kFewestSides) = static_cast<float>(2 * cv::norm(sum) / kRimPoints);
  }
  measure_ink_along_rays(patch, frame, radii, geometry);
  geometry.chroma = chroma_of(patch, frame, radii);
  return geometry;
}

std::array<float, kFeatureCount> features_of(const Geometry& geometry) {
  std::array<float, kFeatureCount> features{std::log(std::clamp(geometry.aspect, 0.05F, 20.0F)),
                                            std::log(std::clamp(geometry.pixels, 16.0F, 128.0F) / 80),
                                            std::log(geometry.strength / 0.4F),
                                            (geometry.closure - 0.9F) * 4,
                                            std::log(geometry.fill + 0.03F) + 2,
                                            std::log(geometry.stroke + 0.005F) + 3,
                                            geometry.chroma[0] * 3,
                                            geometry.chroma[1] * 3};
  auto* next = features.begin() + 8;
  for (const float error : geometry.polygon_errors) *next++ = 1.5F * std::log((error + 0.002F) / 0.025F);
  for (const float ripple : geometry.ripples) *next++ = std::log((ripple + 0.004F) / 0.02F);
  return features;
}

}  // namespace shapelang::vision
