#pragma once

#include <span>
#include <string>

#include "cli/core/pipeline/execution.hpp"
#include "cli/web/tiles.hpp"
#include "vision/track/tracker.hpp"

// The bodies of the API's answers. docs/web-api.md describes each field.
namespace shapelang::cli::web {

/// The notice with advice that can be followed on the page, where nobody can give a flag.
Notice for_the_page(Notice notice);

std::string error_reply(const Notice& notice, Tongue tongue);

/// Every design, with its picture.
std::string alphabets_reply();

std::string run_reply(const Source& source, std::span<const Tile> tiles, const Execution& execution, Tongue tongue);

std::string read_reply(const Scan& scan, bool with_preview, Tongue tongue);

std::string live_reply(const vision::Tracking& tracking, const vision::Picture& frame, const ScanOptions& options,
                       Tongue tongue);

}  // namespace shapelang::cli::web
