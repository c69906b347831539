#pragma once

#include <string>
#include <string_view>

#include "vision/alphabet.hpp"
#include "vision/draw/scene.hpp"

namespace shapelang::vision {

scene::Rgb ink_of(Color color);

/// A token or glyph as it is printed: a font's hyphen is too short to pass for a minus.
std::string typeset(std::string_view token);

/// The width of a figure's ink, where a circle's is 1.
double width_of(const Design& design);

/// Adds a figure whose ink is centred on `center`. `size` is the width of a circle.
void add_figure(scene::Scene& scene, const Design& design, scene::Point center, double size);

}  // namespace shapelang::vision
