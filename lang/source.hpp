#pragma once

// The path that programs outside the project include.
#include "lang/base/source.hpp"  // IWYU pragma: export
