#pragma once

#include "lang/diagnostic.hpp"
#include "lang/vm/state.hpp"

namespace shapelang::lang {

/// Takes the program to its latest `TRY`, with the error's message, code and function on the stack. False where there
/// is none, or no room for those, or the error is one that always ends the run.
bool catch_error(State& state, const Diagnostic& error);

}  // namespace shapelang::lang
