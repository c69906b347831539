#pragma once

#include <span>

#include "cli/web/assets.hpp"

// Files of the checkout, as they were when the program was built.
namespace shapelang::cli::desk {

/// By their paths below cli/, which are their addresses too, so that one import serves the browser and the linter.
std::span<const web::Asset> page_files();

}  // namespace shapelang::cli::desk
