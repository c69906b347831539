#include "vision/decode/color.hpp"

#include <lcms2.h>

#include <array>
#include <opencv2/imgproc.hpp>

namespace shapelang::vision {
namespace {

using Profile = std::unique_ptr<void, cmsBool (*)(void*)>;
using Transform = ColorConverter::Transform;

bool is_cmyk(PixelLayout layout) { return layout == PixelLayout::Cmyk || layout == PixelLayout::CmykInverted; }

cmsHPROFILE make_profile(const cmsCIExyYTRIPLE& primaries, cmsToneCurve* new_curve) {
  constexpr cmsCIExyY kDaylight{0.3127, 0.3290, 1};
  const std::unique_ptr<cmsToneCurve, void (*)(cmsToneCurve*)> curve(new_curve, cmsFreeToneCurve);
  const std::array curves{curve.get(), curve.get(), curve.get()};
  return cmsCreateRGBProfile(&kDaylight, &primaries, curves.data());
}

// The primaries of digital cinema, with the tone curve of sRGB.
cmsHPROFILE make_display_p3() {
  constexpr std::array kCurve{2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
  return make_profile({{0.680, 0.320, 1}, {0.265, 0.690, 1}, {0.150, 0.060, 1}},
                      cmsBuildParametricToneCurve(nullptr, 4, kCurve.data()));
}

cmsHPROFILE make_linear_srgb() {
  return make_profile({{0.64, 0.33, 1}, {0.30, 0.60, 1}, {0.15, 0.06, 1}}, cmsBuildGamma(nullptr, 1));
}

Transform make_transform(cmsHPROFILE source, cmsUInt32Number format, cmsUInt32Number flags) {
  const Profile srgb(cmsCreate_sRGBProfile(), cmsCloseProfile);
  return {cmsCreateTransform(source, format, srgb.get(), TYPE_BGR_8, INTENT_PERCEPTUAL, flags), cmsDeleteTransform};
}

// Most profiles are sRGB under some name. A few colours tell, at a fraction of the cost of building the tables.
bool changes_colors(cmsHPROFILE source) {
  constexpr std::array<std::uint8_t, 18> kProbes{40, 40, 200, 40,  200, 40,  200, 40,  40,
                                                 30, 30, 30,  128, 128, 128, 250, 250, 250};
  const Transform transform = make_transform(source, TYPE_BGR_8, cmsFLAGS_NOOPTIMIZE);
  if (!transform) return false;
  auto converted = kProbes;
  cmsDoTransform(transform.get(), kProbes.data(), converted.data(), kProbes.size() / 3);
  return !std::ranges::equal(kProbes, converted, [](int before, int after) { return std::abs(before - after) <= 2; });
}

Profile profile_of(const PageInfo& info) {
  if (info.icc_profile.empty()) return {info.display_p3 ? make_display_p3() : nullptr, cmsCloseProfile};
  return {cmsOpenProfileFromMem(info.icc_profile.data(), info.icc_profile.size()), cmsCloseProfile};
}

std::optional<MatrixTransform> as_matrix(cmsHPROFILE source) {
  if (cmsIsMatrixShaper(source) == 0 || cmsIsCLUT(source, INTENT_PERCEPTUAL, LCMS_USED_AS_INPUT) != 0) {
    return std::nullopt;
  }
  // In floating point Little CMS does not clip, so a primary that sRGB lacks keeps its negative parts.
  const Profile linear(make_linear_srgb(), cmsCloseProfile);
  const Transform transform(cmsCreateTransform(source, TYPE_BGR_FLT, linear.get(), TYPE_BGR_FLT,
                                               INTENT_RELATIVE_COLORIMETRIC, cmsFLAGS_NOOPTIMIZE),
                            cmsDeleteTransform);
  if (!transform) return std::nullopt;
  MatrixTransform::Ramps ramps{};
  for (std::size_t channel = 0; auto& ramp : ramps) {
    for (std::size_t level = 0; level < ramp.size(); ++level) ramp[level][channel] = static_cast<float>(level) / 255;
    cmsDoTransform(transform.get(), ramp.data(), ramp.data(), ramp.size());
    ++channel;
  }
  return MatrixTransform(ramps);
}

void apply(const Transform& transform, const cv::Mat& source, cv::Mat& bgr) {
  cmsDoTransformLineStride(transform.get(), source.data, bgr.data, bgr.cols, bgr.rows, source.step[0], bgr.step[0], 0,
                           0);
}

/// `mix` gives one channel from its stored value and the pixel's fourth byte.
template <typename Mix>
void drop_fourth_channel(const cv::Mat& stored, cv::Mat& bgr, Mix mix) {
  for (int y = 0; y < stored.rows; ++y) {
    const std::uint8_t* in = stored.ptr(y);
    std::uint8_t* out = bgr.ptr(y);
    for (const std::uint8_t* end = in + 4 * stored.cols; in != end; in += 4, out += 3) {
      out[0] = mix(in[2], in[3]);
      out[1] = mix(in[1], in[3]);
      out[2] = mix(in[0], in[3]);
    }
  }
}

int product(int a, int b) { return (a * b + 127) / 255; }

}  // namespace

int channel_count(PixelLayout layout) {
  if (layout == PixelLayout::Gray) return 1;
  return layout == PixelLayout::Bgr || layout == PixelLayout::Rgb ? 3 : 4;
}

ColorConverter::ColorConverter(const PageInfo& info) : layout_(info.layout), transform_(nullptr, cmsDeleteTransform) {
  const Profile source = profile_of(info);
  if (source && is_cmyk(layout_)) {
    transform_ = make_transform(source.get(), layout_ == PixelLayout::Cmyk ? TYPE_CMYK_8 : TYPE_CMYK_8_REV, 0);
  } else if (source && changes_colors(source.get())) {
    matrix_ = as_matrix(source.get());
    if (!matrix_) transform_ = make_transform(source.get(), TYPE_BGR_8, 0);
  }
}

cv::Mat ColorConverter::to_bgr(const cv::Mat& stored, cv::Mat& bgr) const {
  bgr.create(stored.size(), CV_8UC3);
  if (transform_ && is_cmyk(layout_)) {
    apply(transform_, stored, bgr);
    return bgr;
  }
  switch (layout_) {
    case PixelLayout::Gray:
      cv::cvtColor(stored, bgr, cv::COLOR_GRAY2BGR);
      break;
    case PixelLayout::Bgr:
      return stored;
    case PixelLayout::Rgb:
      cv::cvtColor(stored, bgr, cv::COLOR_RGB2BGR);
      break;
    case PixelLayout::Rgba:
      drop_fourth_channel(stored, bgr, [](int value, int alpha) { return 255 - product(255 - value, alpha); });
      break;
    case PixelLayout::RgbaPremultiplied:
      drop_fourth_channel(stored, bgr, [](int value, int alpha) { return std::min(value + 255 - alpha, 255); });
      break;
    case PixelLayout::Cmyk:
      drop_fourth_channel(stored, bgr, [](int ink, int black) { return product(255 - ink, 255 - black); });
      break;
    case PixelLayout::CmykInverted:
      drop_fourth_channel(stored, bgr, product);
      break;
  }
  return bgr;
}

void ColorConverter::to_srgb(cv::Mat& bgr) const {
  if (transform_ && !is_cmyk(layout_)) apply(transform_, bgr, bgr);
  for (int y = 0; matrix_ && y < bgr.rows; ++y) matrix_->apply(bgr.ptr(y), bgr.cols);
}

}  // namespace shapelang::vision
