#pragma once

#include <span>
#include <string>

#include "cli/core/io/console.hpp"
#include "cli/core/notice.hpp"
#include "cli/core/pipeline/scan.hpp"

namespace shapelang::cli {

/// The whole program, given the words after its name. Whatever goes wrong is reported rather than thrown.
ExitCode run_app(std::span<const std::string> words, const Console& console, const Recognizer& recognize);

}  // namespace shapelang::cli
