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
       {glyph::vocabulary(), glyph::tokenize, glyph::parse, glyph::compile}},
      {Language::Funx, "funx", "Funx", {".FUNX"}, {funx::vocabulary(), funx::tokenize, funx::parse, funx::compile}},
      {Language::Mango,
       "mango",
       "Mango Bajito",
       {".MNG"},
       {mango::vocabulary(), mango::tokenize, mango::parse, mango::compile}},
  };
  return languages;
}

const TextLanguage& text_language(Language language) {
  const auto found = std::ranges::find(text_languages(), language, &TextLanguage::language);
  if (found == text_languages().end()) throw std::invalid_argument("this is no text language");
  return *found;
}

FrontEnd front_end_of(Language language) { return text_language(language).front_end; }

Compiled compile(Language language, std::string_view source, std::span<const Span> entries) {
  const FrontEnd front_end = front_end_of(language);
  try {
    std::vector<Block> blocks;
    for (const Span entry : entries) blocks.push_back(front_end.parse(source, front_end.tokenize(source, entry)));
    return front_end.compile(source, blocks);
  } catch (Mistake& mistake) {
    return std::move(mistake.diagnostic);
  }
}

std::variant<std::string, Diagnostic> spell_tokens(Language language, std::string_view source) {
  const FrontEnd front_end = front_end_of(language);
  std::vector<Token> tokens;
  try {
    tokens = front_end.tokenize(source, Span::between(0, source.size()));
  } catch (Mistake& mistake) {
    return std::move(mistake.diagnostic);
  }
  tokens.pop_back();
  std::string text;
  std::size_t end = 0;
  for (const Token& token : tokens) {
    const bool on_new_line = Span::between(end, token.span.offset).in(source).find('\n') != std::string_view::npos;
    if (!text.empty()) text += on_new_line ? '\n' : ' ';
    const std::string_view usual = spelling_of(token.symbol, front_end.vocabulary);
    text += usual.empty() ? token.span.in(source) : usual;
    end = token.span.end();
  }
  return text.empty() ? text : text + '\n';
}

}  // namespace shapelang::lang::text
