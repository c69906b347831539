#pragma once

// All that it takes to open a picture, read it, run its program and draw one.
// IWYU pragma: begin_exports
#include "lang/run.hpp"
#include "lang/session.hpp"
#include "vision/decode/document.hpp"
#include "vision/decode/error.hpp"
#include "vision/draw/error.hpp"
#include "vision/draw/overlay.hpp"
#include "vision/draw/program.hpp"
#include "vision/reader.hpp"
#include "vision/track/tracker.hpp"
// IWYU pragma: end_exports
