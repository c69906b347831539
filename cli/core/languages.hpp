#pragma once

#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "cli/core/catalogue/phrase.hpp"
#include "lang/run.hpp"

namespace shapelang::cli {

struct LanguageName {
  std::string_view name;
  lang::Language language;
};

/// What `--lang` takes.
inline constexpr auto kLanguageNames = std::to_array<LanguageName>({
    {"shapelang", lang::Language::Shapelang},
    {"shape", lang::Language::Shapelang},
    {"asm", lang::Language::Assembler},
    {"glyph", lang::Language::Glyph},
    {"funx", lang::Language::Funx},
    {"mango", lang::Language::Mango},
});

/// By its extension.
std::optional<lang::Language> language_of(const std::filesystem::path& path);

/// As people call it.
std::string title_of(lang::Language language, Locale locale);

}  // namespace shapelang::cli
