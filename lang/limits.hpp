#pragma once

// The path that programs outside the project include.
#include "lang/base/limits.hpp"  // IWYU pragma: export
