#include "vision/decode/color.hpp"

#include <lcms2.h>

#include "tests/decode/fixtures.hpp"

namespace shapelang::vision {
namespace {

cv::Mat random_colors() {
  cv::Mat colors(200, 200, CV_8UC3);
  cv::RNG(1).fill(colors, cv::RNG::UNIFORM, 0, 256);
  return colors;
}

cv::Mat converted(const PageInfo& info) {
  cv::Mat colors = random_colors();
  ColorConverter(info).to_srgb(colors);
  return colors;
}

TEST(Color, TablesAgreeWithLittleCms) {
  const std::string bytes = display_p3_profile();
  cmsHPROFILE p3 = cmsOpenProfileFromMem(bytes.data(), bytes.size());
  cmsHPROFILE srgb = cmsCreate_sRGBProfile();
  cmsHTRANSFORM exact = cmsCreateTransform(p3, TYPE_BGR_8, srgb, TYPE_BGR_8, INTENT_PERCEPTUAL, cmsFLAGS_NOOPTIMIZE);
  const cv::Mat expected = random_colors();
  cmsDoTransform(exact, expected.data, expected.data, expected.total());
  cmsDeleteTransform(exact);
  cmsCloseProfile(srgb);
  cmsCloseProfile(p3);

  EXPECT_LE(cv::norm(converted({.icc_profile = bytes}), expected, cv::NORM_INF), 1);
  EXPECT_LE(cv::norm(converted({.display_p3 = true}), expected, cv::NORM_INF), 1);
}

TEST(Color, APageWithNoProfileIsLeftAlone) { EXPECT_EQ(cv::norm(converted({}), random_colors()), 0); }

}  // namespace
}  // namespace shapelang::vision
