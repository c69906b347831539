#pragma once

#include "vision/draw/cards.hpp"
#include "vision/draw/scene.hpp"

namespace shapelang::vision {

inline constexpr scene::Rgb kQuietText = 0x5A5566;

/// One page with every figure of both alphabets above its token.
scene::Scene key_page(const CardWords& words, Paper paper);

}  // namespace shapelang::vision
