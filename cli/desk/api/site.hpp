#pragma once

#include <functional>

#include "cli/core/http/message.hpp"
#include "cli/core/pipeline/scan.hpp"
#include "cli/desk/base/settings.hpp"

namespace shapelang::cli::desk {

/// The desk's page and what it asks for, with no socket in it. Any number of threads may call the handler at once.
/// `quit` is called when the teacher asks for that. Throws ModuleError.
http::Handler make_site(const Settings& settings, const Recognizer& recognize, Locale locale,
                        std::function<void()> quit);

}  // namespace shapelang::cli::desk
