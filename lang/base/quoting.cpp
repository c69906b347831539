#include "lang/base/quoting.hpp"

#include "lang/base/unicode.hpp"

namespace shapelang::lang {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kEscaped = "\n\r\t\0\\\"'"sv;
constexpr std::string_view kEscapeLetters = "nrt0\\\"'";

char32_t closer_of(char32_t opener) {
  if (opener == U'“') return U'”';
  return opener == U'‘' ? U'’' : opener;
}

}  // namespace

std::string quoted(std::string_view text, char quote) {
  const char other_quote = quote == '"' ? '\'' : '"';
  std::string result(1, quote);
  for (const char byte : text) {
    const std::size_t special = byte == other_quote ? std::string_view::npos : kEscaped.find(byte);
    if (special != std::string_view::npos) result += '\\';
    result += special != std::string_view::npos ? kEscapeLetters[special] : byte;
  }
  return result + quote;
}

bool opens_text(char32_t code) { return code == '"' || code == U'“'; }

bool opens_character(char32_t code) { return code == '\'' || code == U'‘'; }

Quotation quotation_at(std::string_view source, std::size_t offset) {
  const Character opener = character_at(source, offset);
  Quotation quotation{.end = offset + opener.length};
  std::size_t& at = quotation.end;
  while (at < source.size() && !is_line_break(static_cast<char32_t>(source[at]))) {
    const Character character = character_at(source, at);
    at += character.length;
    quotation.is_closed = character.code == closer_of(opener.code);
    if (quotation.is_closed) break;
    if (character.code != '\\') {
      quotation.text += utf8_of(character.code);
    } else if (at < source.size() && kEscapeLetters.find(source[at]) != std::string_view::npos) {
      quotation.text += kEscaped[kEscapeLetters.find(source[at++])];
    } else if (!quotation.bad_escape) {
      quotation.bad_escape = at - 1;
    }
  }
  return quotation;
}

}  // namespace shapelang::lang
