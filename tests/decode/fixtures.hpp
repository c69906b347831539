#pragma once

#include <gtest/gtest.h>

#include <cstdint>
#include <opencv2/core.hpp>
#include <string>

#include "vision/decode/document.hpp"

namespace shapelang::vision {

using Kind = DecodeError::Kind;

/// BGR quarters of purple, green, black and white, which no turn or mirror leaves the same.
cv::Mat quarters(cv::Size size = {96, 64});

/// The same with noise, so that its pixels take up most of a file.
cv::Mat noisy_quarters();

cv::Mat as_rgb(const cv::Mat& bgr);

/// The picture that a camera stores, if a viewer is to show `shown` under this EXIF orientation.
cv::Mat stored_for(const cv::Mat& shown, int orientation);

/// Compares the sizes, and the colour in the middle of each quarter.
testing::AssertionResult looks_like(const cv::Mat& actual, const cv::Mat& expected, int tolerance = 4);

cv::Mat pixels_of(const std::string& file, int page = 0);

/// The error that opening the file or any of its pages gives. Throws std::logic_error if there is none.
DecodeError error_of(const std::string& file, const DecodeOptions& options = {});

std::string first_half(const std::string& file);
std::string little_endian_bytes(std::uint64_t value, int length);
std::string big_endian_bytes(std::uint64_t value, int length);

/// Without the "Exif" prefix.
std::string exif_with_orientation(int orientation);

std::string display_p3_profile();

/// A green in Display P3, and the same green in sRGB, both as BGR.
inline const cv::Scalar kGreenInP3(80, 160, 80);
inline const cv::Scalar kGreenInSrgb(70, 162, 42);

inline cv::Mat plain_picture(const cv::Scalar& color, int type = CV_8UC3) { return {64, 64, type, color}; }

struct JpegSettings {
  bool progressive = false;
  int orientation = 0;  ///< 0 for no EXIF data.
  std::string profile;
};

/// Takes grey, BGR, or four channels as Adobe's inverted CMYK.
std::string jpeg_of(const cv::Mat& picture, const JpegSettings& settings = {});

/// As a sheet feeder writes it: with a placeholder in the header, and the true height in a DNL marker unless it is 0.
std::string with_placeholder_height(std::string jpeg, int placeholder, int height);

}  // namespace shapelang::vision
