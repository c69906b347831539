#pragma once

#include <cstddef>

#include "cli/core/report/answer.hpp"
#include "cli/options/arguments.hpp"

namespace shapelang::cli {

/// A command's own work on one input, which may be unreadable. It fills in the answer and, unless the call asks for
/// JSON, writes its results. What it throws becomes the answer's error.
using Handler = void (*)(Answer& answer, const Arguments& arguments, const Console& console);

/// Does all the rest for each input, on every core and in order: reading it, the doubts, the overlay, the error and
/// the JSON. Returns the highest exit code.
ExitCode for_each_input(const Arguments& arguments, const Console& console, const Recognizer& recognize,
                        Handler handle);

std::size_t thread_count(const Arguments& arguments);

}  // namespace shapelang::cli
