#include <array>

#include "lang/base/unicode.hpp"
#include "lang/funx/funx.hpp"
#include "lang/text/scanner.hpp"

namespace shapelang::lang::funx {
namespace {

using text::Symbol;
using enum Symbol;

constexpr auto kVocabulary = std::to_array<text::Spelling>({
    {"if", If},   {"else", Else},      {"while", While}, {"<-", Assign},         {"+", Plus},    {"-", Minus},
    {"*", Times}, {"/", Divide},       {"%", Remainder}, {"^", Power},           {"=", Equal},   {"!=", NotEqual},
    {"<", Less},  {"<=", LessOrEqual}, {">", Greater},   {">=", GreaterOrEqual}, {"&&", And},    {"||", Or},
    {"(", Open},  {")", Close},        {"{", OpenBlock}, {"}", CloseBlock},      {"#", Comment},
});

Symbol scan(text::Scanner& scanner) {
  const char32_t first = scanner.peek();
  if (is_digit(first)) return scanner.take_number(false);
  if (!is_letter(first)) return scanner.take_sign();
  const Symbol word = scanner.take_word();
  return is_capital(first) ? CapitalName : word;
}

}  // namespace

text::Vocabulary vocabulary() { return kVocabulary; }

text::Scanner scanner(std::string_view source, std::size_t start) { return {source, start, kVocabulary, scan}; }

}  // namespace shapelang::lang::funx
