#include "cli/core/io/progress.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace shapelang::cli {

void ProgressBar::show(std::size_t done, std::size_t total) {
  if (!channel_.terminal || done >= total) return;
  const std::size_t width = std::min<std::size_t>(40, channel_.terminal->columns / 2);
  const std::size_t filled = width * done / total;
  channel_.write(fmt::format("\r[{:#<{}}{:.<{}}] {}/{}", "", filled, "", width - filled, done, total));
  visible_ = true;
}

void ProgressBar::hide() {
  if (visible_) channel_.write("\r\x1B[K");
  visible_ = false;
}

}  // namespace shapelang::cli
