#pragma once

#include <cstdint>
#include <opencv2/core/mat.hpp>
#include <span>
#include <vector>

#include "vision/sheet/stamp.hpp"

namespace shapelang::vision::sheet {

/// One point, on the page in millimetres and in the picture in pixels. A pixel's centre is at half past its index.
struct Landmark {
  cv::Point2d on_page;
  cv::Point2d in_picture;
};

/// To fix a page that is seen in perspective.
inline constexpr int kEnoughCodes = 3;

/// Which page a picture shows, and where.
struct Location {
  enum class Outcome : std::uint8_t {
    Found,
    NoCodes,
    TooFewCodes,   ///< `stamp` is known, but not where the page lies.
    SeveralPages,  ///< The picture shows most of more than one page.
    LaterVersion,
  };
  Outcome outcome = Outcome::NoCodes;
  Stamp stamp;
  int codes = 0;
  std::vector<Landmark> landmarks;
  cv::Matx33d to_picture;  ///< From millimetres on the page.
};

/// A glance finds the codes of any good picture, and is far quicker where there are none.
enum class Effort : std::uint8_t { Glance, Full };

/// Finds a page in an 8-bit BGR picture by its corner codes, at any turn, scale and angle. Three codes fix a page in
/// perspective; two fix only a flat scan, so the caller must confirm that the rest of the page is where they put it.
/// Throws ModuleError.
Location locate(const cv::Mat3b& picture, Effort effort = Effort::Full);

/// Whether its codes lie where those of one page can.
bool is_flat(const Location& location);

/// The homography from the page that best fits the landmarks, which must not all lie near one line.
cv::Matx33d fit_homography(std::span<const Landmark> landmarks);

cv::Point2d project(const cv::Matx33d& homography, cv::Point2d point);

/// A part of the page, upright and flat, with `scale` pixels to the millimetre.
cv::Mat view_of(const cv::Mat& picture, const cv::Matx33d& to_picture, const cv::Rect2d& area, double scale);

}  // namespace shapelang::vision::sheet
