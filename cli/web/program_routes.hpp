#pragma once

#include "cli/web/routes.hpp"

namespace shapelang::cli::web {

/// The routes that need no picture to be read. Throws ModuleError where the figures cannot be drawn.
Routes program_routes(const Settings& settings);

}  // namespace shapelang::cli::web
