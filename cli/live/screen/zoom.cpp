#include "cli/live/screen/zoom.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "cli/live/screen/parts.hpp"

namespace shapelang::cli::live {
namespace {

cv::Rect2d grown(const cv::Rect2d& box, double across, double down) {
  return {box.x - across, box.y - down, box.width + 2 * across, box.height + 2 * down};
}

bool holds(const cv::Rect2d& outer, const cv::Rect2d& inner) { return (outer & inner).area() > 0.999 * inner.area(); }

/// As far inside the frame as it can be, and centred where it is the longer.
double kept_within(double start, double length, int room) {
  return length >= room ? (room - length) / 2 : std::clamp(start, 0.0, room - length);
}

}  // namespace

cv::Rect2d area_round(const cv::Rect2d& box) {
  constexpr double kAspect = kVideoBox.width / kVideoBox.height;
  const double height = std::max(box.height, box.width / kAspect);
  return grown(box, (height * kAspect - box.width) / 2, (height - box.height) / 2);
}

void Zoom::aim(cv::Size frame, std::span<const cv::Rect> figures, const ZoomOptions& options) {
  const cv::Rect2d all({}, cv::Size2d(frame));
  const cv::Rect2d whole = area_round(all);
  if (std::exchange(frame_, frame) != frame) area_ = target_ = whole;
  cv::Rect2d program;
  double size = 0;
  for (const cv::Rect& figure : figures) {
    program |= cv::Rect2d(figure);
    size = std::max<double>(size, figure.height);
  }
  const double margin = options.margin * size;
  cv::Rect2d wanted =
      area_round(grown(program, margin, std::max(margin, (options.least_height * size - program.height) / 2)));
  if (program.empty() || wanted.height >= whole.height) {
    target_ = whole;
    return;
  }
  wanted.x = kept_within(wanted.x, wanted.width, frame.width);
  wanted.y = kept_within(wanted.y, wanted.height, frame.height);
  if (!holds(target_, grown(program, margin / 2, margin / 2) & all) ||
      target_.height > options.least_gain * wanted.height)
    target_ = wanted;
}

void Zoom::advance(double seconds, const ZoomOptions& options) {
  const double share = 1 - std::exp(-seconds / options.easing_seconds);
  area_ = {area_.tl() + (target_.tl() - area_.tl()) * share, area_.br() + (target_.br() - area_.br()) * share};
}

bool Zoom::shows(std::span<const cv::Rect> figures) const {
  return std::ranges::all_of(figures, [&](const cv::Rect& figure) { return holds(target_, figure); });
}

}  // namespace shapelang::cli::live
