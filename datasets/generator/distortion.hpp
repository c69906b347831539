#pragma once

#include "datasets/generator/sketch.hpp"

namespace shapelang::datasets {

/// The same character as another hand might write it: its strokes longer, shorter or out of place, and its halves in
/// other proportions. The result is about one unit across.
Sketch distorted(Sketch character, Random& random);

/// The pen lands early or lifts late, and leaves hooks that double back on its strokes. The result is about one unit
/// across.
Sketch with_hooks(Sketch character, Random& random);

/// With rounder corners, and now and then a hook where the pen lands or lifts.
Sketch hurried(Sketch text, Random& random);

}  // namespace shapelang::datasets
