#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "cli/challenges/sheet.hpp"

// A worksheet inside an address. Links outlive programs, so a version never changes; docs/challenges.md describes it.
namespace shapelang::cli::challenges {

inline constexpr std::size_t kLinkVersion = 1;
/// In characters. The course's longest worksheet takes under a tenth of it.
inline constexpr std::size_t kLongestLinkData = 16'000;
/// Of one exercise. With the limit on steps, it bounds the time that a check takes.
inline constexpr std::size_t kMostLinkCases = 100;

/// What follows `#challenges=`. Throws UserError for a sheet beyond the limits.
std::string encode(const Sheet& sheet);

/// Throws UserError, which tells a cut-off, a damaged, an oversized and a newer code apart.
Sheet decode(std::string_view code);

/// `site` is the address of the pupils' page, as a person would type or paste it. Throws UserError.
std::string link_to(std::string_view site, const grading::Spec& spec);

}  // namespace shapelang::cli::challenges
