#include "vision/sheet/rectify.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

namespace shapelang::vision::sheet {
namespace {

// In pixels to the millimetre. The finest gives a small figure of 8 mm twice the pixels that the reader needs.
constexpr double kFinestScale = 6;
constexpr double kCoarsestScale = 2;
constexpr double kGoodFit = 1;              // Millimetres between a frame's corner and its place.
constexpr double kLeastPerspective = 0.15;  // Millimetres at a corner of the page.

/// A scanner has no perspective, and an affine warp takes a third less time.
cv::Matx33d affine_if_close(const cv::Matx33d& to_picture, Paper paper) {
  const cv::Size2f size = size_of(paper);
  const std::array<cv::Point2f, 3> on_page{{{0, 0}, {size.width, 0}, {0, size.height}}};
  std::array<cv::Point2f, 3> in_picture;
  std::ranges::transform(on_page, in_picture.begin(), [&](cv::Point2f at) { return project(to_picture, at); });
  const cv::Matx23d fit = cv::getAffineTransform(on_page.data(), in_picture.data());
  const cv::Matx33d affine(fit(0, 0), fit(0, 1), fit(0, 2), fit(1, 0), fit(1, 1), fit(1, 2), 0, 0, 1);
  const cv::Point2d fourth(size.width, size.height);
  return cv::norm(project(to_picture.inv() * affine, fourth) - fourth) < kLeastPerspective ? affine : to_picture;
}

FlatPage flatten(const cv::Mat3b& picture, const cv::Matx33d& to_picture, Paper paper, double scale,
                 std::span<const cv::Rect2f> boxes) {
  FlatPage page{view_of(picture, to_picture, {{}, cv::Size2d(size_of(paper))}, scale), static_cast<float>(scale), {}};
  for (const cv::Rect2f& box : boxes) page.frames.push_back(trace_frame(page.pixels, page.scale, box));
  return page;
}

/// Where each corner of a frame should be, and where on the flat page it is, for those whose two lines are seen.
std::vector<Landmark> corners_found(const FlatPage& page, std::span<const cv::Rect2f> boxes) {
  std::vector<Landmark> found;
  for (std::size_t box = 0; box < boxes.size(); ++box) {
    const cv::Rect2f line = line_round(boxes[box]);
    const std::array<cv::Point2f, 4> places{line.tl(), {line.br().x, line.y}, line.br(), {line.x, line.br().y}};
    const Frame& frame = page.frames[box];
    for (std::size_t corner = 0; corner < places.size(); ++corner) {
      if (frame.edges().at(corner)->is_mostly_seen() && frame.edges().at((corner + 3) % 4)->is_mostly_seen()) {
        found.push_back({places.at(corner), frame.corners().at(corner) / page.scale});
      }
    }
  }
  return found;
}

}  // namespace

double resolution_of(const Location& location) {
  const cv::Point2d middle = cv::Point2f(size_of(location.stamp.paper)) / 2;
  const auto step = [&](cv::Point2d offset) {
    return project(location.to_picture, middle + offset) - project(location.to_picture, middle);
  };
  return std::sqrt(std::abs(step({1, 0}).cross(step({0, 1}))));
}

std::optional<FlatPage> rectify(const cv::Mat3b& picture, const Location& location, std::span<const cv::Rect2f> boxes) {
  const double resolution = resolution_of(location);
  const double scale = std::clamp(resolution, kCoarsestScale, kFinestScale);
  cv::Mat3b source = picture;
  if (resolution > 2 * scale) {
    // Or a fine pencil line could fall between the samples.
    const int side = cvFloor(resolution / scale) | 1;
    source = cv::Mat3b();
    cv::blur(picture, source, {side, side});
  }

  cv::Matx33d to_picture = affine_if_close(location.to_picture, location.stamp.paper);
  FlatPage page = flatten(source, to_picture, location.stamp.paper, scale, boxes);
  std::vector<Landmark> corners = corners_found(page, boxes);
  const auto is_astray = [](const Landmark& corner) { return cv::norm(corner.on_page - corner.in_picture) > kGoodFit; };
  // The frames reach where a lost code leaves the fit loose, and each better fit brings more of them within reach.
  for (int round = 0; round < 2 && location.codes < 4 && corners.size() > 2 && std::ranges::any_of(corners, is_astray);
       ++round) {
    for (Landmark& corner : corners) corner.in_picture = project(to_picture, corner.in_picture);
    corners.insert(corners.end(), location.landmarks.begin(), location.landmarks.end());
    to_picture = fit_homography(corners);
    page = flatten(source, to_picture, location.stamp.paper, scale, boxes);
    corners = corners_found(page, boxes);
  }
  if (location.codes < kEnoughCodes && corners.size() < 3 * boxes.size()) return std::nullopt;
  return page;
}

}  // namespace shapelang::vision::sheet
