#include "vision/decode/codecs/pdf_scan.hpp"

#include <algorithm>
#include <charconv>

namespace shapelang::vision {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

std::int64_t number_after(std::string_view text, std::string_view key) {
  const std::size_t found = text.find(key);
  const std::size_t digits = found == kNowhere ? kNowhere : text.find_first_not_of(" \t\r\n", found + key.size());
  std::uint32_t number = 0;
  if (digits != kNowhere) std::from_chars(text.data() + digits, text.data() + text.size(), number);
  return number;
}

std::string_view object_around(std::string_view bytes, std::size_t position) {
  const std::size_t before = std::min(position, kDictionaryReach);
  const std::string_view near = bytes.substr(position - before, before + kDictionaryReach);
  const std::size_t start = near.rfind("obj", before);
  return near.substr(0, near.find("stream", before)).substr(start == kNowhere ? 0 : start);
}

}  // namespace

bool pdf_is_cut_off(std::string_view bytes) {
  // A file made for the web, or one that was edited, has an end mark in its middle too.
  const std::size_t end = bytes.rfind("%%EOF");
  return end == kNowhere || bytes.find(" obj", end) != kNowhere;
}

DeclaredSize largest_pdf_image(std::string_view bytes) {
  constexpr std::string_view kKey = "/Height";
  DeclaredSize largest;
  for (std::size_t found = bytes.find(kKey); found != kNowhere; found = bytes.find(kKey, found + 1)) {
    const std::string_view object = object_around(bytes, found);
    const DeclaredSize size{number_after(object, "/Width"), number_after(object, kKey)};
    if (size.area() > largest.area()) largest = size;
  }
  return largest;
}

}  // namespace shapelang::vision
