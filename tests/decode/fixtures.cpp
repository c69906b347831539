#include "tests/decode/fixtures.hpp"

#include <jpeglib.h>
#include <lcms2.h>

#include <algorithm>
#include <array>
#include <opencv2/imgproc.hpp>
#include <stdexcept>

#include "vision/decode/bytes.hpp"

namespace shapelang::vision {

cv::Mat quarters(cv::Size size) {
  const cv::Mat colors = (cv::Mat_<cv::Vec3b>(2, 2) << cv::Vec3b(200, 40, 130), cv::Vec3b(60, 150, 20),
                          cv::Vec3b(0, 0, 0), cv::Vec3b(255, 255, 255));
  cv::Mat picture;
  cv::resize(colors, picture, size, 0, 0, cv::INTER_NEAREST);
  return picture;
}

cv::Mat noisy_quarters() {
  cv::Mat noise(128, 128, CV_8UC3);
  cv::RNG(1).fill(noise, cv::RNG::UNIFORM, 0, 120);
  return quarters(noise.size()) / 2 + noise;
}

cv::Mat as_rgb(const cv::Mat& bgr) {
  cv::Mat rgb;
  cv::cvtColor(bgr, rgb, cv::COLOR_BGR2RGB);
  return rgb;
}

cv::Mat stored_for(const cv::Mat& shown, int orientation) {
  cv::Mat stored = shown.clone();
  if (orientation == 2 || orientation == 5 || orientation == 7) cv::flip(shown, stored, 1);
  if (orientation == 4) cv::flip(shown, stored, 0);
  if (orientation == 3) cv::rotate(shown, stored, cv::ROTATE_180);
  if (orientation == 5 || orientation == 6) cv::rotate(stored.clone(), stored, cv::ROTATE_90_COUNTERCLOCKWISE);
  if (orientation == 7 || orientation == 8) cv::rotate(stored.clone(), stored, cv::ROTATE_90_CLOCKWISE);
  return stored;
}

testing::AssertionResult looks_like(const cv::Mat& actual, const cv::Mat& expected, int tolerance) {
  if (actual.size() != expected.size() || actual.type() != CV_8UC3) {
    return testing::AssertionFailure() << "the size is " << actual.size() << ", not " << expected.size();
  }
  for (const cv::Point quarter : {cv::Point(1, 1), {3, 1}, {1, 3}, {3, 3}}) {
    const cv::Point point(quarter.x * actual.cols / 4, quarter.y * actual.rows / 4);
    const cv::Vec3i got = actual.at<cv::Vec3b>(point);
    const cv::Vec3i wanted = expected.at<cv::Vec3b>(point);
    if (cv::norm(got - wanted, cv::NORM_INF) > tolerance) {
      return testing::AssertionFailure() << point << " is " << got << ", not " << wanted;
    }
  }
  return testing::AssertionSuccess();
}

cv::Mat pixels_of(const std::string& file, int page) { return Document::from_bytes(file).page(page).pixels; }

DecodeError error_of(const std::string& file, const DecodeOptions& options) {
  try {
    const Document document = Document::from_bytes(file);
    for (int page = 0; page < document.page_count(); ++page) document.page(page, options);
  } catch (const DecodeError& error) {
    return error;
  }
  throw std::logic_error("the file opens");
}

std::string first_half(const std::string& file) { return file.substr(0, file.size() / 2); }

std::string little_endian_bytes(std::uint64_t value, int length) {
  std::string bytes;
  for (int i = 0; i < length; ++i, value >>= 8U) bytes += static_cast<char>(value & 0xFFU);
  return bytes;
}

std::string big_endian_bytes(std::uint64_t value, int length) {
  std::string bytes = little_endian_bytes(value, length);
  std::ranges::reverse(bytes);
  return bytes;
}

std::string exif_with_orientation(int orientation) {
  const std::string entry = big_endian_bytes(0x0112'0003'00000001, 8) + big_endian_bytes(orientation << 16, 4);
  return "MM" + big_endian_bytes(0x002A'00000008'0001, 8) + entry + big_endian_bytes(0, 4);
}

std::string display_p3_profile() {
  const cmsCIExyY white{0.3127, 0.3290, 1};
  const cmsCIExyYTRIPLE primaries{{0.680, 0.320, 1}, {0.265, 0.690, 1}, {0.150, 0.060, 1}};
  cmsHPROFILE srgb = cmsCreate_sRGBProfile();
  auto* curve = static_cast<cmsToneCurve*>(cmsReadTag(srgb, cmsSigRedTRCTag));
  const std::array curves{curve, curve, curve};
  cmsHPROFILE profile = cmsCreateRGBProfile(&white, &primaries, curves.data());
  cmsUInt32Number length = 0;
  cmsSaveProfileToMem(profile, nullptr, &length);
  std::string bytes(length, '\0');
  cmsSaveProfileToMem(profile, bytes.data(), &length);
  cmsCloseProfile(profile);
  cmsCloseProfile(srgb);
  return bytes;
}

std::string jpeg_of(const cv::Mat& picture, const JpegSettings& settings) {
  jpeg_compress_struct jpeg{};
  jpeg_error_mgr errors{};
  jpeg.err = jpeg_std_error(&errors);
  jpeg_create_compress(&jpeg);
  unsigned char* data = nullptr;
  unsigned long length = 0;
  jpeg_mem_dest(&jpeg, &data, &length);
  jpeg.image_width = picture.cols;
  jpeg.image_height = picture.rows;
  jpeg.input_components = picture.channels();
  jpeg.in_color_space = std::array{JCS_GRAYSCALE, JCS_UNKNOWN, JCS_EXT_BGR, JCS_CMYK}.at(picture.channels() - 1);
  jpeg_set_defaults(&jpeg);
  jpeg_set_quality(&jpeg, 95, TRUE);
  if (settings.progressive) jpeg_simple_progression(&jpeg);
  jpeg_start_compress(&jpeg, TRUE);
  if (settings.orientation != 0) {
    const std::string exif = std::string("Exif\0\0", 6) + exif_with_orientation(settings.orientation);
    jpeg_write_marker(&jpeg, JPEG_APP0 + 1, as_unsigned(exif), exif.size());
  }
  if (!settings.profile.empty()) jpeg_write_icc_profile(&jpeg, as_unsigned(settings.profile), settings.profile.size());
  for (int y = 0; y < picture.rows; ++y) {
    JSAMPROW row = picture.row(y).data;
    jpeg_write_scanlines(&jpeg, &row, 1);
  }
  jpeg_finish_compress(&jpeg);
  jpeg_destroy_compress(&jpeg);
  std::string bytes(as_chars(data, length));
  std::free(data);
  return bytes;
}

std::string with_placeholder_height(std::string jpeg, int placeholder, int height) {
  jpeg.replace(jpeg.find("\xFF\xC0") + 5, 2, big_endian_bytes(placeholder, 2));
  if (height != 0) jpeg.insert(jpeg.size() - 2, "\xFF\xDC" + big_endian_bytes(4, 2) + big_endian_bytes(height, 2));
  return jpeg;
}

}  // namespace shapelang::vision
