#pragma once

#include <memory>
#include <string_view>

#include "lang/vm/entry_compiler.hpp"

namespace shapelang::lang {

/// Compiles a Shapelang program. With `truncate`, `//` drops the fraction instead of rounding like `/`.
Compiled compile_infix(std::string_view source, bool truncate, const Limits& limits = {});

/// The same for the entries of a session, any of which may replace a function.
std::unique_ptr<EntryCompiler> infix_compiler(bool truncate, const Limits& limits);

/// For a program that is already in RPN.
Compiled compile_postfix(std::string_view source, bool truncate, const Limits& limits = {});

}  // namespace shapelang::lang
