#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace shapelang::vision {

/// Why a file or one of its pages does not open. `what()` is a technical detail in English, often a library's own.
class DecodeError : public std::runtime_error {
 public:
  enum class Kind : std::uint8_t {
    CannotOpen,         ///< `system_error` says why.
    Empty,              ///< The file has no bytes.
    NotAPicture,        ///< No known format begins this way.
    UnsupportedFormat,  ///< `format` is known but does not open: "GIF", say.
    UnsupportedKind,    ///< A rare kind of `format`, such as a 12-bit JPEG.
    CutOff,             ///< The file ends before the picture does.
    Damaged,
    Encrypted,  ///< A PDF that needs a password.
    TooLarge,   ///< `width` times `height` is over `max_pixels`.
  };

  DecodeError(Kind cause, const std::string& detail) : std::runtime_error(detail), kind(cause) {}

  Kind kind;
  std::string format;    ///< Such as "JPEG"; empty where it is not known.
  int system_error = 0;  ///< An `errno` value.
  std::int64_t width = 0;
  std::int64_t height = 0;
  std::int64_t max_pixels = 0;
};

}  // namespace shapelang::vision
