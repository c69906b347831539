#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace shapelang::cli::grading {

struct DecodedNames {
  std::string text;
  std::string guessed_encoding;  ///< Empty where the bytes leave no doubt.
};

/// As `decode_text`, for text that is mostly names and may be in any legacy code page. Throws ModuleError.
std::optional<DecodedNames> decode_names(std::string_view bytes);

}  // namespace shapelang::cli::grading
