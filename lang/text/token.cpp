#include "lang/text/token.hpp"

#include <algorithm>

#include "lang/base/unicode.hpp"

namespace shapelang::lang::text {

std::string_view spelling_of(Symbol symbol, Vocabulary vocabulary) {
  const auto found = std::ranges::find(vocabulary, symbol, &Spelling::symbol);
  return found == vocabulary.end() ? std::string_view() : found->text;
}

bool is_emoji_modifier(char32_t code) {
  const bool is_skin_tone = code >= 0x1F3FB && code <= 0x1F3FF;
  return is_skin_tone || code == 0x200D || code == 0xFE0E || code == 0xFE0F || code == U'♀' || code == U'♂';
}

std::string word_of(Span span, std::string_view source) {
  const std::string_view written = span.in(source);
  std::string word;
  for (std::size_t offset = 0; offset < written.size();) {
    const Character character = character_at(written, offset);
    if (character.valid && !is_emoji_modifier(character.code)) word += written.substr(offset, character.length);
    offset += character.length;
  }
  return composed(word);
}

}  // namespace shapelang::lang::text
