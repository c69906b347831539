#pragma once

#include <span>
#include <string>

#include "cli/core/pipeline/execution.hpp"
#include "cli/web/tiles.hpp"
#include "vision/track/tracker.hpp"

// The bodies of the API's answers. docs/web-api.md describes each field.
namespace shapelang::cli::web {

std::string error_reply(const Notice& notice, Locale locale);

/// Every design, with its picture.
std::string alphabets_reply();

/// Every language with its messages, so that the page can switch with no request.
std::string translations_reply();

std::string run_reply(const Source& source, std::span<const Tile> tiles, const Execution& execution, Locale locale);

std::string read_reply(const Scan& scan, bool with_preview, Locale locale);

std::string live_reply(const vision::Tracking& tracking, const vision::Picture& frame, const ScanOptions& options,
                       Locale locale);

}  // namespace shapelang::cli::web
