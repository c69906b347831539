#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <opencv2/core/mat.hpp>
#include <string>
#include <string_view>

#include "vision/decode/error.hpp"
#include "vision/decode/format.hpp"
#include "vision/decode/options.hpp"

namespace shapelang::vision {

/// One page as a viewer shows it: upright, in sRGB, with transparent parts on white.
struct Picture {
  cv::Mat pixels;       ///< 8-bit BGR.
  cv::Size shown_size;  ///< The size before any reduction. A PDF page up to A3 has 300 pixels to the inch.

  /// Whether `DecodeOptions::full_size` would give more pixels.
  bool reduced() const { return pixels.size() != shown_size; }
  /// A box in `pixels`, as a box in a picture of `shown_size`.
  cv::Rect to_shown(const cv::Rect& box) const;
};

/// A file of one or more pictures. Copies share the file, and any number of threads may decode pages at once.
/// A bad file or page throws DecodeError; a part of the product that is not installed throws ModuleError.
class Document {
 public:
  static Document open(const std::filesystem::path& path);
  static Document from_bytes(std::string bytes);

  Format format() const;
  int page_count() const;  ///< At least 1.
  /// Pages count from 0. One bad page does not spoil the others.
  Picture page(int index, const DecodeOptions& options = {}) const;
  /// Gives the file's own bytes in order, a stretch at a time, as a checksum needs them.
  void for_each_stretch(const std::function<void(std::string_view)>& take) const;

 private:
  struct Contents;
  explicit Document(std::shared_ptr<const Contents> contents);

  std::shared_ptr<const Contents> contents_;
};

}  // namespace shapelang::vision
