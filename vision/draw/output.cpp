#include "vision/draw/output.hpp"

#include <png.h>

#include <algorithm>
#include <cctype>
#include <stdexcept>

namespace shapelang::vision {

std::optional<OutputFormat> output_format_of(const std::filesystem::path& path) {
  std::string extension = path.extension().string();
  std::ranges::transform(extension, extension.begin(), [](unsigned char letter) { return std::tolower(letter); });
  if (extension == ".png") return OutputFormat::Png;
  if (extension == ".svg") return OutputFormat::Svg;
  if (extension == ".pdf") return OutputFormat::Pdf;
  return std::nullopt;
}

std::string encode_png(const cv::Mat& picture) {
  if (picture.empty() || (picture.type() != CV_8UC3 && picture.type() != CV_8UC1)) {
    throw std::invalid_argument("a picture must be 8-bit BGR or grey");
  }
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  image.width = picture.cols;
  image.height = picture.rows;
  image.format = picture.channels() == 1 ? PNG_FORMAT_GRAY : PNG_FORMAT_BGR;
  // Thorough compression takes seconds on a photo, and saves little of it.
  image.flags = PNG_IMAGE_FLAG_FAST;
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
  std::string bytes(size, '\0');
  if (png_image_write_to_memory(&image, bytes.data(), &size, 0, picture.data, static_cast<png_int_32>(picture.step[0]),
                                nullptr) == 0) {
    throw std::runtime_error(std::string("libpng: ") + image.message);
  }
  return bytes.substr(0, size);
}

}  // namespace shapelang::vision
