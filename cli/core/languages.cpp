#include "cli/core/languages.hpp"

#include <algorithm>

#include "cli/core/catalogue/words.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::cli {

using enum lang::Language;

std::optional<lang::Language> language_of(const std::filesystem::path& path) {
  constexpr auto kExtensions = std::to_array<LanguageName>({{".SHAPE", Shapelang},
                                                            {".ASM", Assembler},
                                                            {".GLY", Glyph},
                                                            {".GLYPH", Glyph},
                                                            {".FUNX", Funx},
                                                            {".MNG", Mango}});
  const auto* found = std::ranges::find(kExtensions, lang::to_upper(path.extension().string()), &LanguageName::name);
  return found == kExtensions.end() ? std::nullopt : std::optional(found->language);
}

std::string title_of(lang::Language language, Locale locale) {
  switch (language) {
    case Assembler:
      return words::kAssembler.in(locale);
    case Funx:
      return "Funx";
    case Glyph:
      return "Glyph";
    case Mango:
      return "Mango Bajito";
    case Shapelang:
      break;
  }
  return "Shapelang";
}

}  // namespace shapelang::cli
