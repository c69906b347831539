#pragma once

#include "vision/draw/output.hpp"
#include "vision/draw/scene.hpp"
#include "vision/draw/transcript.hpp"

namespace shapelang::vision {

/// Adds the figures at the left of a box, as large as fits up to `largest_figure` across. Throws DrawError.
void add_program(scene::Scene& scene, const Transcript& transcript, const scene::Box& box, double largest_figure);

/// The page that `draw_program` makes a PDF of, in points. Throws DrawError.
scene::Scene page_of(const Transcript& transcript, Paper paper);

}  // namespace shapelang::vision
