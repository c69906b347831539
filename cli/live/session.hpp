#pragma once

#include "cli/core/io/console.hpp"
#include "cli/core/pipeline/common_options.hpp"
#include "cli/live/devices/devices.hpp"
#include "cli/live/settings.hpp"

namespace shapelang::cli::live {

/// The whole of `live`, until the video ends or someone stops it. Throws what `notice_of` explains.
ExitCode run_session(const Settings& settings, const CommonOptions& common, const Console& console,
                     const Recognizer& recognize, const Devices& devices);

}  // namespace shapelang::cli::live
