#pragma once

#include "vision/draw/scene.hpp"
#include "vision/draw/transcript.hpp"

namespace shapelang::vision {

/// Adds the figures at the left of a box, as large as fits up to `largest_figure` across. Throws DrawError.
void add_program(scene::Scene& scene, const Transcript& transcript, const scene::Box& box, double largest_figure);

}  // namespace shapelang::vision
