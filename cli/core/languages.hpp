#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cli/core/catalogue/phrase.hpp"
#include "lang/run.hpp"

namespace shapelang::cli {

/// What `--lang` takes.
std::vector<std::pair<std::string, std::optional<lang::Language>>> language_names();

/// By its extension.
std::optional<lang::Language> language_of(const std::filesystem::path& path);

/// As people call it.
std::string title_of(lang::Language language, Locale locale);

}  // namespace shapelang::cli
