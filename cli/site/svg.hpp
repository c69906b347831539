#pragma once

#include <string>
#include <string_view>

#include "vision/draw/scene.hpp"

namespace shapelang::cli::site {

/// A scene of figures as an SVG file. Signs become outlines from the TrueType `font`, so that they look the same on
/// every device. Throws std::invalid_argument for an item that no figure has, or a character that the font lacks.
std::string svg_of(const vision::scene::Scene& scene, std::string_view font);

}  // namespace shapelang::cli::site
