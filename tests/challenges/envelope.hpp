#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "cli/core/io/data_url.hpp"

namespace shapelang::cli::challenges {

/// Any bytes as the code of a link. It follows docs/challenges.md, and shares nothing with the encoder.
inline std::string envelope_of(std::string_view json) {
  std::string data = data_url("", json);
  data.erase(0, data.find(',') + 1);
  std::erase(data, '=');
  std::ranges::replace(data, '+', '-');
  std::ranges::replace(data, '/', '_');
  std::uint32_t hash = 2166136261;
  for (const char each : data) hash = (hash ^ static_cast<std::uint32_t>(each)) * 16777619;
  return fmt::format("1.{}.{}{:08x}", data.size(), data, hash);
}

}  // namespace shapelang::cli::challenges
