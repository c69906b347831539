#include <array>

#include "lang/base/unicode.hpp"
#include "lang/glyph/glyph.hpp"
#include "lang/text/scanner.hpp"

namespace shapelang::lang::glyph {
namespace {

using text::Symbol;
using enum Symbol;

// In the order of the web page's palette.
constexpr auto kVocabulary = std::to_array<text::Spelling>({
    {"🧮", IntegerType}, {"🛟", RealType},    {"✅", BooleanType},
    {"📄", TextType},    {"👍", True},        {"👎", False},
    {"🧵", Quote},       {"👉", Assign},      {"✋", Terminator},
    {"➕", Plus},        {"➖", Minus},       {"-", Minus},
    {"✖️", Times},        {"➗", Divide},      {"🪙", Remainder},
    {"🟰", Equal},       {"🚫", NotEqual},    {"◀️", Less},
    {"▶️", Greater},      {"⏪", LessOrEqual}, {"⏩", GreaterOrEqual},
    {"🤝", And},         {"🤷", Or},          {"🙅", Not},
    {"🧎\u200D➡️", Open}, {"🧎", Close},       {"🏃\u200D➡️", OpenBlock},
    {"🏃", CloseBlock},  {"🖨️", Print},       {"🤔", If},
    {"👇", Else},        {"🌀", While},       {"🔁", For},
    {"➡️", To},           {"👟", Step},        {"🍿", Function},
    {"🔸", Comma},       {"↩️", Return},       {"💭", Comment},
});

Symbol scan(text::Scanner& scanner) {
  const char32_t first = scanner.peek();
  if (is_digit(first)) {
    const bool has_leading_zero = first == '0' && is_digit(scanner.peek(1));
    const Symbol number = scanner.take_number(true);
    if (has_leading_zero) scanner.fail(Problem::BadNumber);
    return number;
  }
  if (is_letter(first) || first == '_') {
    scanner.take_word();
    if (is_capital(first) || first == '_') scanner.fail(Problem::BadName);
    return Name;
  }
  const Symbol sign = scanner.take_sign();
  if (sign != Quote) return sign;
  const std::string_view quote = spelling_of(Quote, kVocabulary);
  const std::size_t closer = scanner.source().find(quote, scanner.offset());
  if (closer == std::string_view::npos) scanner.fail(Problem::UnclosedText);
  scanner.move_to(closer + quote.size());
  return Text;
}

}  // namespace

text::Vocabulary vocabulary() { return kVocabulary; }

text::Scanner scanner(std::string_view source, std::size_t start) { return {source, start, kVocabulary, scan}; }

}  // namespace shapelang::lang::glyph
