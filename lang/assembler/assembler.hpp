#pragma once

#include <string_view>

#include "lang/vm/program.hpp"

namespace shapelang::lang {

/// Compiles the machine's own text form.
Compiled assemble(std::string_view source);

}  // namespace shapelang::lang
