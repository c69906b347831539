#include "cli/core/languages.hpp"

#include <algorithm>

#include "cli/core/catalogue/words.hpp"
#include "lang/base/unicode.hpp"
#include "lang/front_ends.hpp"

namespace shapelang::cli {

using lang::Language;
using lang::text::TextLanguage;

std::vector<std::pair<std::string, std::optional<Language>>> language_names() {
  std::vector<std::pair<std::string, std::optional<Language>>> names{
      {"shapelang", Language::Shapelang}, {"shape", Language::Shapelang}, {"asm", Language::Assembler}};
  for (const TextLanguage& each : lang::text::text_languages()) names.emplace_back(each.name, each.language);
  return names;
}

std::optional<Language> language_of(const std::filesystem::path& path) {
  const std::string extension = lang::to_upper(path.extension().string());
  if (extension == ".SHAPE") return Language::Shapelang;
  if (extension == ".ASM") return Language::Assembler;
  for (const TextLanguage& each : lang::text::text_languages()) {
    if (std::ranges::find(each.extensions, extension) != each.extensions.end()) return each.language;
  }
  return std::nullopt;
}

std::string title_of(Language language, Locale locale) {
  if (language == Language::Shapelang) return "Shapelang";
  if (language == Language::Assembler) return words::kAssembler.in(locale);
  return std::string(lang::text::text_language(language).title);
}

}  // namespace shapelang::cli
