#pragma once

// The path that programs outside the project include.
#include "lang/base/diagnostic.hpp"  // IWYU pragma: export
