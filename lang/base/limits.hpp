#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace shapelang::lang {

inline constexpr std::size_t kMebibyte = std::size_t{1} << 20U;

/// Parentheses and blocks together. Blocks are parsed by recursion, so this also bounds the native stack; no flag
/// changes it.
inline constexpr int kMaxNesting = 256;

/// In bytes, in a text language. Names are copied into the code, so a vast one would multiply a program's size.
inline constexpr std::size_t kLongestName = 256;

/// No setting admits a longer program, so that offsets and addresses fit in 32 bits.
inline constexpr std::size_t kLongestPossibleProgram = 1024 * kMebibyte;

struct Limits {
  std::size_t program_bytes = 16 * kMebibyte;
  /// Far more than a lesson needs, and an endless loop still ends within a second. 0 means no limit.
  std::uint64_t steps = 100'000'000;
  std::size_t memory_bytes = 256 * kMebibyte;  ///< All that the running program stores.
  std::size_t output_bytes = 16 * kMebibyte;
  std::size_t calls = 100'000;  ///< That have not yet returned.
  /// For testing the machine: collects garbage at every allocation, so that a value which no root holds is lost at
  /// once.
  bool stress_collector = false;

  std::size_t longest_program() const { return std::min(program_bytes, kLongestPossibleProgram); }
};

}  // namespace shapelang::lang
