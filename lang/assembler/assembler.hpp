#pragma once

#include <string_view>

#include "lang/base/limits.hpp"
#include "lang/vm/program.hpp"

namespace shapelang::lang {

/// Compiles the machine's own text form.
Compiled assemble(std::string_view source, const Limits& limits = {});

}  // namespace shapelang::lang
