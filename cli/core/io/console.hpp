#pragma once

#include <cstddef>
#include <cstdio>
#include <functional>
#include <memory>
#include <optional>
#include <string_view>

#include "cli/core/io/lines.hpp"

namespace shapelang::cli {

struct TerminalSize {
  std::size_t columns = 80;
  std::size_t rows = 24;
};

struct Channel {
  std::function<void(std::string_view text)> write;
  std::optional<TerminalSize> terminal;  ///< None for a file, a pipe, or a terminal that cannot move its cursor.
  std::function<void()> flush = [] {};   ///< Throws UserError if anything that was written has been lost.
};

/// Results go to `out`, and everything else to `err`.
struct Console {
  std::FILE* in = nullptr;
  Channel out;
  Channel err;
  std::shared_ptr<LineReader> lines = in != nullptr ? std::make_shared<LineReader>(in) : nullptr;  ///< Of `in`.
};

Console standard_console();

}  // namespace shapelang::cli
