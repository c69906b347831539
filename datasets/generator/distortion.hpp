#pragma once

#include "datasets/generator/sketch.hpp"

namespace shapelang::datasets {

/// The same character as another hand might write it: its strokes longer, shorter or out of place, and its halves in
/// other proportions. The result is about one unit across.
Sketch distorted(Sketch character, Random& random);

/// A plus in two strokes, with its stem anywhere along its bar.
Sketch crossed_off_centre(Sketch plus, Random& random);

/// With rounder corners, and now and then a hook where the pen lands or lifts.
Sketch hurried(Sketch text, Random& random);

}  // namespace shapelang::datasets
