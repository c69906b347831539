#include "vision/sheet/spread.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

namespace shapelang::vision::sheet {
namespace {

using Outcome = Location::Outcome;
using Outline = std::vector<cv::Point2f>;

constexpr int kMostPages = 12;
// As shares of a page's area.
constexpr double kLeastRoom = 0.7;  // The page behind looks smaller.
constexpr double kMostOverlap = 0.12;
constexpr double kLeastInView = 0.8;

Outline outline_of(cv::Size2d size, const cv::Matx33d& to_picture) {
  Outline corners;
  for (const cv::Point2d corner : {cv::Point2d(), {size.width, 0}, {size.width, size.height}, {0, size.height}})
    corners.emplace_back(project(to_picture, corner));
  return corners;
}

Outline outline_of(const Location& page) { return outline_of(size_of(page.stamp.paper), page.to_picture); }

double share_within(const Outline& page, const Outline& other) {
  Outline common;
  return cv::intersectConvexConvex(page, other, common) / cv::contourArea(page);
}

/// Between its finder patterns lies too much of a code for it to be read without.
void spoil_codes(cv::Mat3b& picture, const Location& page) {
  for (std::size_t first = 0; first + 2 < page.landmarks.size(); first += 3) {
    const auto at = [&](std::size_t index) { return page.landmarks[first + index].in_picture; };
    cv::fillConvexPoly(picture, std::vector<cv::Point>{at(0), at(1), at(1) + at(2) - at(0), at(2)},
                       cv::Scalar::all(255));
  }
}

/// As it would be with no other page in view.
Location by_itself(Location page) {
  if (page.outcome == Outcome::SeveralPages)
    page.outcome = page.codes >= kEnoughCodes && is_flat(page) ? Outcome::Found : Outcome::TooFewCodes;
  return page;
}

}  // namespace

std::vector<Location> locate_all(const cv::Mat3b& picture, const Location& first) {
  std::vector pages{by_itself(first)};
  if (pages.front().outcome != Outcome::Found || first.codes < kEnoughCodes) return {first};
  const Outline whole = outline_of(picture.size(), cv::Matx33d::eye());
  const bool has_room = cv::contourArea(whole) > (1 + kLeastRoom) * cv::contourArea(outline_of(first));
  if (!has_room) return {first};

  cv::Mat3b rest = picture.clone();
  Location found = first;
  for (int round = 1; round < kMostPages; ++round) {
    spoil_codes(rest, found);
    found = by_itself(locate(rest));
    if (found.codes == 0) break;
    const Outline outline = outline_of(found);
    const bool is_under_another = std::ranges::any_of(
        pages, [&](const Location& other) { return share_within(outline, outline_of(other)) > kMostOverlap; });
    if (found.codes >= kEnoughCodes && is_under_another) return {{Outcome::SeveralPages, first.stamp, first.codes}};
    if (found.codes >= kEnoughCodes || (!is_under_another && share_within(outline, whole) >= kLeastInView))
      pages.push_back(found);
  }
  return pages;
}

}  // namespace shapelang::vision::sheet
