#pragma once

#include <string_view>

#include "lang/vm/program.hpp"

namespace shapelang::lang {

/// Compiles a Shapelang program. With `truncate`, `//` drops the fraction instead of rounding like `/`.
Compiled compile_infix(std::string_view source, bool truncate);

/// The same for a program that is already in RPN.
Compiled compile_postfix(std::string_view source, bool truncate);

}  // namespace shapelang::lang
