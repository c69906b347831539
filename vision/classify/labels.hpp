#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "vision/image/pose.hpp"

// The names of the networks' classes. Training writes them into the weights, and the reader finds each by its name.

namespace shapelang::vision {

/// What a crop holds.
enum class Content : std::uint8_t {
  Inscribed,  ///< An outline with something in it, or a bare sign.
  Plain,
  CrossedOut,
  RubbedOut,
  Writing,  ///< Ink that is no figure: a word, a bare digit, a doodle.
  Nothing,  ///< Paper, ruling, a shadow, a teacher's mark, part of a figure.
};
inline constexpr std::array<std::string_view, 6> kContentNames{"inscribed",  "plain",   "crossed-out",
                                                               "rubbed-out", "writing", "nothing"};

/// By `Pose::index`: the pose that would set a glyph upright.
inline constexpr std::array<std::string_view, Pose::kCount> kPoseNames{
    "0", "90", "180", "270", "mirrored-0", "mirrored-90", "mirrored-180", "mirrored-270"};

/// Of a mark, and of what is written in it.
inline constexpr std::array<std::string_view, 4> kEdgeNames{"left", "top", "right", "bottom"};

inline constexpr std::array<std::string_view, 2> kFillNames{"hollow", "filled"};

/// All the numbers of one length are one class, named with this for each digit. Another output spells them.
inline constexpr char kAnyDigit = '#';

}  // namespace shapelang::vision
