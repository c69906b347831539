#pragma once

#include <memory>
#include <optional>
#include <string_view>

#include "vision/decode/codec.hpp"

namespace shapelang::vision {

/// Finds the pages of a PDF that are one JPEG and nothing else, as most scanners make them. Poppler takes four times as
/// long to draw such a page as libjpeg takes to decode it, and does not give out the JPEG; qpdf does.
class PdfJpegFinder {
 public:
  /// The bytes must outlive it.
  explicit PdfJpegFinder(std::string_view bytes);
  ~PdfJpegFinder();
  PdfJpegFinder(const PdfJpegFinder&) = delete;
  PdfJpegFinder& operator=(const PdfJpegFinder&) = delete;
  PdfJpegFinder(PdfJpegFinder&&) = delete;
  PdfJpegFinder& operator=(PdfJpegFinder&&) = delete;

  /// Its size is the page's, in points. None if the JPEG's long side has fewer pixels, if a viewer could show anything
  /// else, or if anything about the file is amiss. Any thread may call it.
  std::optional<WrappedJpeg> find(int page, double least_pixels);

 private:
  struct File;
  std::unique_ptr<File> file_;
};

}  // namespace shapelang::vision
