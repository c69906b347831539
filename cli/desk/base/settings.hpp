#pragma once

#include <cstddef>
#include <filesystem>
#include <string>

#include "lang/base/limits.hpp"

namespace shapelang::cli::desk {

struct Settings {
  std::filesystem::path folder;  ///< Absolute.
  std::string token;             ///< Every path begins with it.
  std::size_t jobs = 1;
  std::size_t upload_bytes = 1024 * lang::kMebibyte;  ///< A copier's PDF of a thousand pages is a fifth of this.
  int page_seconds = 30;                              ///< Of the processor's time. A usual page takes under one.
};

}  // namespace shapelang::cli::desk
