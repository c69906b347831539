#pragma once

#include "datasets/generator/materials.hpp"
#include "vision/alphabet.hpp"

namespace shapelang::datasets {

enum class Tool : std::uint8_t { Hand, Ruler, Printer, Scissors };

/// A circle or polygon, centred, one unit across. With `level`, a quadrilateral is a box rather than a diamond.
Sketch draw_outline(vision::Shape shape, Tool tool, bool level, const Materials& materials, Random& random);

/// A circle in one quick stroke, which begins well inside or outside itself.
Sketch draw_spiral(const Materials& materials, Random& random);

/// A polygon with one corner pointing inwards, as happens when the sides run out before the outline has closed.
Sketch draw_dented_polygon(int sides, const Materials& materials, Random& random);

/// A polygon by a careful hand, whose corners a person can count at a glance.
Sketch draw_neat_polygon(int sides, const Materials& materials, Random& random);

/// One pen line between two points, with the bends of a real one.
Stroke draw_line(cv::Point2f from, cv::Point2f to, const Materials& materials, Random& random);

/// A level rectangle one unit long.
Sketch draw_hollow_bar(Tool tool, const Materials& materials, Random& random);

/// Back-and-forth, parallel or looping strokes `spacing` apart that fill a convex region.
Sketch draw_hatching(const Stroke& region, float spacing, Random& random);

/// Something that is no figure: a star, a heart, a squiggle.
Sketch draw_doodle(const Materials& materials, Random& random);

}  // namespace shapelang::datasets
