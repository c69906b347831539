#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace shapelang::cli::live {

/// The end of a list that may be too long to show.
struct Tail {
  static constexpr std::size_t kLength = 6;

  std::vector<std::string> last;
  std::size_t count = 0;
};

}  // namespace shapelang::cli::live
