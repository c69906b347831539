#include "vision/track/motion.hpp"

#include "vision/image/boxes.hpp"

namespace shapelang::vision::track {
namespace {

using Complex = std::complex<float>;

Complex complex_of(cv::Point2f point) { return {point.x, point.y}; }

}  // namespace

cv::Point2f Motion::operator()(cv::Point2f point) const {
  const Complex moved = factor * complex_of(point) + shift;
  return {moved.real(), moved.imag()};
}

cv::Rect2f Motion::operator()(const cv::Rect2f& box) const {
  return box_around((*this)(centre_of(box)), box.size() * std::abs(factor));
}

Motion fit_motion(std::span<const Match> matches, float unit) {
  Complex from_mean;
  Complex to_mean;
  for (const Match& match : matches) {
    from_mean += complex_of(match.from) / static_cast<float>(matches.size());
    to_mean += complex_of(match.to) / static_cast<float>(matches.size());
  }
  float spread = unit * unit / 4;
  Complex agreement = spread;
  for (const Match& match : matches) {
    const Complex from = complex_of(match.from) - from_mean;
    agreement += std::conj(from) * (complex_of(match.to) - to_mean);
    spread += std::norm(from);
  }
  const Complex factor = agreement / spread;
  return {factor, to_mean - factor * from_mean};
}

}  // namespace shapelang::vision::track
