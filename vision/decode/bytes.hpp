#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "vision/decode/error.hpp"

namespace shapelang::vision {

inline const std::uint8_t* as_unsigned(std::string_view bytes) {
  return reinterpret_cast<const std::uint8_t*>(bytes.data());
}

inline std::string_view as_chars(const void* data, std::size_t size) { return {static_cast<const char*>(data), size}; }

/// Like `substr`, but a file without all those bytes is cut off.
inline std::string_view slice(std::string_view bytes, std::size_t offset, std::size_t length) {
  if (offset > bytes.size() || length > bytes.size() - offset) {
    throw DecodeError(DecodeError::Kind::CutOff, "the file ends too soon");
  }
  return bytes.substr(offset, length);
}

inline std::uint32_t little_endian(std::string_view bytes, std::size_t offset, std::size_t length) {
  std::uint32_t value = 0;
  unsigned shift = 0;
  for (const char byte : slice(bytes, offset, length)) {
    value |= std::uint32_t{static_cast<std::uint8_t>(byte)} << shift;
    shift += 8;
  }
  return value;
}

inline std::uint64_t big_endian(std::string_view bytes, std::size_t offset, std::size_t length) {
  std::uint64_t value = 0;
  for (const char byte : slice(bytes, offset, length)) value = value << 8U | static_cast<std::uint8_t>(byte);
  return value;
}

}  // namespace shapelang::vision
