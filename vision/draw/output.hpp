#pragma once

#include <cstdint>
#include <filesystem>
#include <opencv2/core/mat.hpp>
#include <optional>
#include <string>

namespace shapelang::vision {

enum class OutputFormat : std::uint8_t { Png, Svg, Pdf };

enum class Paper : std::uint8_t { A4, Letter };

/// The format that a file name's extension asks for, in any letter case.
std::optional<OutputFormat> output_format_of(const std::filesystem::path& path);

/// The bytes of a PNG file. Takes 8-bit BGR or grey; throws std::invalid_argument for anything else.
std::string encode_png(const cv::Mat& picture);

/// The same as a JPEG file, of a quality from 1 to 100.
std::string encode_jpeg(const cv::Mat& picture, int quality);

}  // namespace shapelang::vision
