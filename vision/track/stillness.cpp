#include "vision/track/stillness.hpp"

#include <algorithm>
#include <opencv2/core.hpp>

#include "vision/image/boxes.hpp"
#include "vision/track/changes.hpp"

namespace shapelang::vision::track {
namespace {

// Lengths are in figure sizes.
constexpr float kCells = 5;
constexpr float kWatchedMargin = 1.1F;  // A hand that hides a whole row is about this near to the next.
constexpr float kFrameMargin = 0.3F;    // A shaking frame has other things along its edges each time.
constexpr float kLeastDisturbedArea = 0.35F;

}  // namespace

void Stillness::restart(const Shot& now, double seconds) {
  calm_ = now;
  calm_since_ = seconds;
  path_ = {{seconds, {}}};
  travelling_ = false;
  displacement_ = {};
}

void Stillness::see(const Shot& now, double seconds, const Look& key, const Motion& step) {
  const cv::Rect2f program = union_of(key.boxes());
  const float unit = key.unit();
  displacement_ += centre_of(program) - step.inverse()(centre_of(program));

  for (Moment& moment : path_) moment.to_now = moment.to_now.then(step);
  path_.push_back({seconds, {}});
  while (path_.size() > 2 && seconds - path_.front().seconds > options_.hold_seconds) path_.pop_front();
  // Two corners, which also catches a page that turns or comes nearer.
  travelling_ = std::max(speed_of(program.tl()), speed_of(program.br())) > options_.most_drift * unit;

  calm_.to_now = calm_.to_now.then(step);
  if (is_disturbed(now, program, unit)) {
    calm_ = now;
    calm_since_ = seconds;
  }
}

bool Stillness::is_disturbed(const Shot& now, const cv::Rect2f& program, float unit) const {
  const cv::Rect2f in_both = grown(now.bounds() & calm_.bounds(), -kFrameMargin * unit);
  const Grid grid(grown(program, kWatchedMargin * unit) & in_both, unit, kCells);
  const cv::Mat1b changed =
      changed_cells(log_colors(calm_.crop(grid)), log_colors(now.crop(grid)), grid.mask_of({&program, 1}));
  return cv::countNonZero(changed) > kLeastDisturbedArea * kCells * kCells;
}

/// From the mean place in the first half of the path to that in the second, in which shake cancels out.
float Stillness::speed_of(cv::Point2f point) const {
  const std::size_t half = path_.size() / 2;
  cv::Point2f distance;
  double time = 0;
  for (std::size_t index = 0; index < half; ++index) {
    const Moment& early = path_[index];
    const Moment& late = path_[path_.size() - half + index];
    distance += late.to_now.inverse()(point) - early.to_now.inverse()(point);
    time += late.seconds - early.seconds;
  }
  return time > 0 ? static_cast<float>(cv::norm(distance) / time) : 0;
}

}  // namespace shapelang::vision::track
