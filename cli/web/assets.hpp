#pragma once

#include <span>
#include <string_view>

namespace shapelang::cli::web {

struct Asset {
  std::string_view name;
  std::string_view bytes;
};

/// The files of cli/web/page, as they were when the program was built.
std::span<const Asset> assets();

}  // namespace shapelang::cli::web
