#include "cli/core/io/data_url.hpp"

#include <algorithm>
#include <cstdint>

namespace shapelang::cli {

std::string base64(std::string_view bytes) {
  constexpr std::string_view kBase64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t start = 0; start < bytes.size(); start += 3) {
    const std::size_t count = std::min<std::size_t>(3, bytes.size() - start);
    std::uint32_t group = 0;
    for (std::size_t index = 0; index < 3; ++index) {
      group = group << 8U | (index < count ? static_cast<unsigned char>(bytes[start + index]) : 0U);
    }
    for (std::size_t index = 0; index < 4; ++index)
      text += index <= count ? kBase64[group >> (18 - 6 * index) & 63U] : '=';
  }
  return text;
}

std::string data_url(std::string_view type, std::string_view bytes) {
  return "data:" + std::string(type) + ";base64," + base64(bytes);
}

}  // namespace shapelang::cli
