#pragma once

#include "cli/arguments.hpp"
#include "cli/live/devices/equipment.hpp"
#include "cli/live/settings.hpp"

namespace shapelang::cli::live {

/// The whole of `live`, until the video ends or someone stops it. Throws what `notice_of` explains.
ExitCode run_session(const Settings& settings, const Arguments& arguments, const Console& console,
                     const Recognizer& recognize, const Equipment& equipment);

}  // namespace shapelang::cli::live
