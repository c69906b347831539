#pragma once

#include <string>
#include <string_view>

#include "vision/draw/scene.hpp"

namespace shapelang::cli::site {

/// A word as a shape, in its font's units, with y pointing down.
struct Outline {
  std::string path;  ///< As SVG writes one.
  vision::scene::Box ink;
  double em = 0;
};

/// `font` is a TrueType file, and a trusted one. Throws std::invalid_argument for a character that it lacks.
Outline outline_of(std::string_view text, std::string_view font);

}  // namespace shapelang::cli::site
