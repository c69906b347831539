#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "cli/core/pipeline/scan.hpp"
#include "lang/run.hpp"

namespace shapelang::cli::web {

/// What a site lets in and how much it does. The limits are tighter than a command's, because a class shares them.
struct Settings {
  std::string token;               ///< Every path begins with it, unless it is empty.
  std::vector<std::string> hosts;  ///< What this computer is called, besides the names of the loopback.

  ScanOptions scan{.decode = {.max_pixels = 64'000'000}};
  lang::RunOptions run{.limits = {.program_bytes = lang::kMebibyte,
                                  .steps = 10'000'000,
                                  .memory_bytes = lang::kMebibyte,
                                  .output_bytes = lang::kMebibyte},
                       .trace_steps = 2000};

  /// For the text languages, whose calls and arrays need more memory, and whose trees make a text cost more.
  std::size_t script_memory_bytes = 16 * lang::kMebibyte;
  std::size_t script_bytes = lang::kMebibyte / 4;
  bool all_languages = false;  ///< Mango Bajito too, whose keywords are coarse slang.

  std::size_t upload_bytes = 32 * lang::kMebibyte;
  std::size_t waiting_bytes = 320 * lang::kMebibyte;  ///< Of all the uploads that are arriving or in line.
  std::size_t jobs = 1;                               ///< Pictures at work at once, and programs as well.
  std::size_t queue_length = 40;                      ///< Of each kind. Two such lines leave connections to spare.
  std::size_t cameras = 4;
  int seconds = 20;  ///< For a request to wait in line, and again for a program to run.
};

}  // namespace shapelang::cli::web
