#include "vision/classify/patch.hpp"

#include <algorithm>
#include <array>
#include <opencv2/imgproc.hpp>

#include "vision/image/boxes.hpp"
#include "vision/image/crop.hpp"
#include "vision/image/quantile.hpp"
#include "vision/image/resize.hpp"
#include "vision/image/vectorized.hpp"
#include "vision/inference/planes.hpp"
#include "vision/segment/ruling.hpp"

namespace shapelang::vision {
namespace {

// A box is stretched towards a square, which gives long words more pixels, but not so far that a bar looks like one.
constexpr float kLeastAspect = 0.55F;
constexpr float kLeastSize = 0.8F;  // In figure sizes. The comma of a `;` then shows its dot.
// Bare paper is not amplified past this, or its grain would look like ink.
constexpr float kLeastStrength = 0.08F;
constexpr float kHalfSide = Patch::kSide / 2.0F;

cv::Mat3b flattened(const cv::Mat3b& picture, const cv::Mat3b& paper, const cv::Rect& area) {
  const cv::Rect seen = area & cv::Rect({}, picture.size());
  const cv::Point2d zoom(1.0 * Patch::kSide / area.width, 1.0 * Patch::kSide / area.height);
  const auto in_patch = [&](cv::Point at) {
    return cv::Point(cvRound((at.x - area.x) * zoom.x), cvRound((at.y - area.y) * zoom.y));
  };
  const cv::Rect target(in_patch(seen.tl()), in_patch(seen.br()));
  if (seen.empty() || target.empty()) return cv::Mat(Patch::kSide, Patch::kSide, CV_8UC3, cv::Scalar::all(255));

  // The light changes slowly, so it is sampled coarsely and then enlarged, which is much the cheaper.
  const cv::Size coarse(target.width / 4 + 1, target.height / 4 + 1);
  const cv::Mat3b light = resampled_part(paper, picture.size(), seen, coarse);
  // The division is done at whichever size is the smaller.
  const cv::Mat3b pixels = seen.area() < target.area() ? picture(seen) : resized(picture(seen), target.size());
  cv::Mat3b inside;
  cv::divide(pixels, resized(light, pixels.size()), inside, 230);  // Headroom for paper brighter than its estimate.
  if (inside.size() != target.size()) inside = resized(inside, target.size());
  if (target.size() == cv::Size(Patch::kSide, Patch::kSide)) return inside;
  cv::Mat3b flat;
  cv::copyMakeBorder(inside, flat, target.y, Patch::kSide - target.br().y, target.x, Patch::kSide - target.br().x,
                     cv::BORDER_CONSTANT, cv::Scalar::all(226));
  return flat;
}

/// The colour of the lighter pixels, short of the very lightest, which may be glare.
cv::Scalar bare_paper(const cv::Mat3b& flat) {
  cv::Mat3b sample;
  cv::resize(flat, sample, {}, 0.25, 0.25, cv::INTER_NEAREST);
  cv::Mat1b grey;
  cv::cvtColor(sample, grey, cv::COLOR_BGR2GRAY);
  cv::Mat1b lighter;
  cv::inRange(grey, level_at(grey, 1, 0.5F), level_at(grey, 1, 0.9F), lighter);
  return cv::mean(sample, lighter);
}

/// In fixed point along whole rows, which the compiler turns into vector code: a look-up table is five times as slow.
SHAPELANG_VECTORIZED cv::Mat3b darkness_of(const cv::Mat3b& flat, const cv::Scalar& white) {
  constexpr std::size_t kRow = 3UL * Patch::kSide;
  std::array<std::uint16_t, kRow> gains{};  // In 4096ths.
  for (std::size_t i = 0; i < kRow; ++i) {
    gains[i] = i < 3 ? cv::saturate_cast<std::uint16_t>(4096 * 255 / std::max(white.val[i], 16.0)) : gains[i - 3];
  }
  cv::Mat3b darkness(flat.size());
  for (int y = 0; y < flat.rows; ++y) {
    const uchar* from = flat.ptr(y);
    uchar* to = darkness.ptr(y);
    for (std::size_t i = 0; i < kRow; ++i) {
      const auto level = static_cast<std::uint16_t>(from[i] * 32U);
      const auto doubled = static_cast<std::int16_t>((static_cast<std::uint32_t>(level) * gains[i]) >> 16U);
      to[i] = static_cast<uchar>(255 - std::min<std::int16_t>(static_cast<std::int16_t>((doubled + 1) >> 1), 255));
    }
  }
  return darkness;
}

/// Beyond the patch there is bare paper.
cv::Mat shrunk(const cv::Mat& plane, const cv::Rect& area, cv::Size size) {
  cv::Mat result = padded_crop(plane, area);
  // Only an exact half has a fast path by area, and the rest of the way is too short to lose a line.
  while (result.cols >= 1.6 * size.width && result.rows >= 1.6 * size.height) result = halved(result);
  if (result.size() != size) cv::resize(result, result, size);
  return result;
}

/// Grey, ink and two colour differences. OpenCV's own rounding would keep this loop from being vector code.
SHAPELANG_VECTORIZED void mix_row(const uchar* darkness, const uchar* ink, float gain, std::size_t width, uchar* to) {
  const auto level = [](float value) { return static_cast<uchar>(std::clamp(static_cast<int>(value), 0, 255)); };
  for (std::size_t x = 0; x < width; ++x) {
    const float blue = darkness[3 * x] * gain;
    const float green = darkness[3 * x + 1] * gain;
    const float red = darkness[3 * x + 2] * gain;
    const float inked = ink[x] * gain;
    to[4 * x] = level(0.5F + 0.2F * blue + 0.5F * green + 0.3F * red);
    to[4 * x + 1] = level(0.5F + inked);
    to[4 * x + 2] = level(128.5F + 0.8F * (green - red));
    to[4 * x + 3] = level(128.5F + 0.8F * (green - blue));
  }
}

cv::Mat4b crop_of(const Patch& patch, const cv::Rect& area, cv::Size size) {
  const cv::Mat3b darkness = shrunk(patch.darkness, area, size);
  const cv::Mat1b ink = shrunk(patch.ink, area, size);
  cv::Mat4b crop(size);
  for (int y = 0; y < size.height; ++y)
    mix_row(darkness.ptr(y), ink.ptr(y), 0.75F / patch.strength, size.width, crop.ptr(y));
  return crop;
}

/// The part of the picture that fills `Patch::kFigureSide` each way.
cv::Size2f frame_of(const cv::Rect2f& box, float unit) {
  return with_min_aspect(box, kLeastAspect).size() * std::max(1.0F, kLeastSize * unit / long_side(box));
}

cv::Rect2f stretched(const cv::Rect2f& box, float x, float y) {
  return {box.x * x, box.y * y, box.width * x, box.height * y};
}

}  // namespace

cv::Rect2f Patch::from_picture(const cv::Rect2f& in_picture) const {
  return pose.applied_to(stretched(in_picture - centre_of(area), 2 / area.width, 2 / area.height));
}

cv::Rect2f Patch::to_picture(const cv::Rect2f& in_patch) const {
  return stretched(pose.inverse().applied_to(in_patch), area.width / 2, area.height / 2) + centre_of(area);
}

cv::Rect area_around(const cv::Rect2f& box, float unit) {
  const cv::Size2f context = frame_of(box, unit) * (static_cast<float>(Patch::kSide) / Patch::kFigureSide);
  return box_around(centre_of(box), {std::max(context.width, 2.0F), std::max(context.height, 2.0F)});
}

Patch cut_patch(const cv::Mat3b& picture, const cv::Mat3b& paper, const cv::Rect2f& box, Pose pose, float unit) {
  const cv::Size2f framed = frame_of(box, unit);
  const cv::Rect area = area_around(box, unit);
  const cv::Mat3b flat = pose.applied_to(flattened(picture, paper, area));

  Patch patch;
  patch.area = area;
  patch.pose = pose;
  patch.size = box.size();
  cv::Size2f inner(Patch::kFigureSide * box.width / framed.width, Patch::kFigureSide * box.height / framed.height);
  if (pose.is_sideways()) {
    std::swap(patch.size.width, patch.size.height);
    std::swap(inner.width, inner.height);
  }
  patch.side = std::max(inner.width, inner.height);
  // The detector's boxes are a few per cent out.
  patch.box = box_around({kHalfSide, kHalfSide}, inner + cv::Size2f(10, 10));

  patch.darkness = darkness_of(flat, bare_paper(flat));
  cv::cvtColor(patch.darkness, patch.grey, cv::COLOR_BGR2GRAY);
  patch.ink = without_ruling(patch.grey);
  patch.strength = std::max(kLeastStrength, level_at(patch.ink(patch.box), 1, 0.985F) / 255.0F);
  return patch;
}

cv::Mat4b mark_crop(const Patch& patch) { return crop_of(patch, {0, 0, Patch::kSide, Patch::kSide}, kMarkCrop); }

cv::Mat4b shape_crop(const Patch& patch) { return crop_of(patch, kFigureArea, kShapeCrop); }

cv::Mat4b inscription_crop(const Patch& patch, const cv::Rect2f& inscription) {
  // The margins are wide enough to show a digit that the box has missed. A word is squeezed, and a dash is not blown
  // up.
  constexpr float kHeightShare = 0.7F;
  constexpr float kWidthShare = 0.82F;
  constexpr float kLeastHeight = 0.27F * Patch::kFigureSide;
  const cv::Rect2f box = stretched(inscription + cv::Point2f(1, 1), kHalfSide, kHalfSide);
  const float height = std::max({box.height, kLeastHeight, box.width / 2.6F}) / kHeightShare;
  const float width = std::max(box.width / kWidthShare, height * static_cast<float>(kInscriptionCrop.aspectRatio()));
  return crop_of(patch, box_around(centre_of(box), {width, height}), kInscriptionCrop);
}

cv::Mat input_of(const cv::Mat4b& crop) { return as_planes(crop, {0, 0, 128, 128}); }

Extent usual_extent(std::span<const Extent> figures) {
  std::vector<float> sizes;
  std::vector<float> strengths;
  for (const Extent& figure : figures) {
    sizes.push_back(figure_size({{}, figure.size}));
    strengths.push_back(figure.strength);
  }
  const float size = quantile(sizes, 0.6F);
  return {{size, size}, quantile(strengths, 0.6F)};
}

Context context_of(const Extent& mark, const Extent& usual) {
  const auto log_within = [](float ratio, float most) { return std::log(std::clamp(ratio, 1 / most, most)); };
  const float size = figure_size({{}, mark.size});
  return {log_within(static_cast<float>(mark.size.aspectRatio()), 20), 2 * log_within(size / usual.size.height, 3),
          2 * log_within(mark.strength / usual.strength, 10), log_within(mark.strength / 0.4F, 10),
          log_within(size / 55, 1.7F)};
}

}  // namespace shapelang::vision
