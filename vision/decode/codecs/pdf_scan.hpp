#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

// Two facts about a PDF that poppler-cpp does not tell, taken from its raw bytes.

namespace shapelang::vision {

/// Poppler rebuilds such a file without a word, and draws what is left of each page.
bool pdf_is_cut_off(std::string_view bytes);

struct DeclaredSize {
  std::int64_t width = 1;
  std::int64_t height = 1;

  double area() const { return static_cast<double>(width) * static_cast<double>(height); }
};

/// How many bytes an image's dictionary may reach on either side of its height.
inline constexpr std::size_t kDictionaryReach = 1024;

/// The largest size that an image's dictionary declares. Those are never compressed, since they head a stream.
DeclaredSize largest_pdf_image(std::string_view bytes);

}  // namespace shapelang::vision
