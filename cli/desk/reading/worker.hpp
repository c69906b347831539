#pragma once

#include "cli/core/io/console.hpp"
#include "cli/core/pipeline/scan.hpp"

namespace shapelang::cli::desk {

/// Makes `desk` the worker of another desk. It is in no help.
inline constexpr const char* kWorkerFlag = "--as-worker";

/// Does one `Job` for the desk at the other end of standard input. Scans are opened and read only here, in a process
/// that the desk can lose.
void work_for_desk(const Console& console, const Recognizer& recognize);

}  // namespace shapelang::cli::desk
