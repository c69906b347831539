#pragma once

#include "lang/base/diagnostic.hpp"
#include "lang/vm/state.hpp"

namespace shapelang::lang {

enum class Catch : std::uint8_t { Caught, Uncaught, NoRoom };

/// Takes the program to its latest `TRY`, with the error's message, code and function on the stack. A limit, or the
/// end of the input, is never caught.
Catch catch_error(State& state, const Diagnostic& error);

}  // namespace shapelang::lang
