#include "lang/front_ends.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "lang/funx/funx.hpp"
#include "lang/glyph/glyph.hpp"
#include "lang/mango/mango.hpp"

namespace shapelang::lang::text {

std::span<const TextLanguage> text_languages() {
  static const std::vector<TextLanguage> languages{
      {Language::Glyph,
       "glyph",
       "Glyph",
       {".GLY", ".GLYPH"},
       {glyph::vocabulary(), glyph::scanner, glyph::parser, glyph::compiler}},
      {Language::Funx, "funx", "Funx", {".FUNX"}, {funx::vocabulary(), funx::scanner, funx::parser, funx::compiler}},
      {Language::Mango,
       "mango",
       "Mango Bajito",
       {".MNG"},
       {mango::vocabulary(), mango::scanner, mango::parser, mango::compiler}},
  };
  return languages;
}

const TextLanguage& text_language(Language language) {
  const auto found = std::ranges::find(text_languages(), language, &TextLanguage::language);
  if (found == text_languages().end()) throw std::invalid_argument("this is no text language");
  return *found;
}

FrontEnd front_end_of(Language language) { return text_language(language).front_end; }

std::variant<std::string, Diagnostic> spell_tokens(Language language, std::string_view source) {
  Scanner scanner = front_end_of(language).scanner(source, 0);
  std::string text;
  std::size_t end = 0;
  try {
    for (Token token = scanner.next(); token.symbol != Symbol::End; token = scanner.next()) {
      const bool on_new_line = Span::between(end, token.span.offset).in(source).find('\n') != std::string_view::npos;
      if (!text.empty()) text += on_new_line ? '\n' : ' ';
      const std::string_view usual = spelling_of(token.symbol, scanner.vocabulary());
      text += usual.empty() ? token.span.in(source) : usual;
      end = token.span.end();
    }
  } catch (Mistake& mistake) {
    return std::move(mistake.diagnostic);
  }
  return text.empty() ? text : text + '\n';
}

}  // namespace shapelang::lang::text
