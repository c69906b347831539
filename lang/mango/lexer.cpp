#include <array>

#include "lang/base/quoting.hpp"
#include "lang/base/unicode.hpp"
#include "lang/mango/mango.hpp"
#include "lang/text/scanner.hpp"

namespace shapelang::lang::mango {
namespace {

using text::Symbol;
using enum Symbol;

constexpr auto kVocabulary = std::to_array<text::Spelling>({
    {"se_prende", Main},
    {"culito", Variable},
    {"jeva", Constant},
    {"si_es_asi", If},
    {"o_asi", ElseIf},
    {"0_asi", ElseIf},
    {"nojoda", Else},
    {"echale_bolas_si", While},
    {"echale_bolas_hasta", While},
    {"repite_burda", For},
    {"entre", From},
    {"hasta", To},
    {"con_flow", Step},
    {"uy_kieto", Break},
    {"rotalo", Continue},
    {"echar_cuento", Symbol::Function},
    {"lanza", Returns},
    {"lanzate", Return},
    {"meando", Try},
    {"fuera_del_perol", Catch},
    {"como", As},
    {"arroz_con_mango", Record},
    {"coliao", Variant},
    {"ahi_ta", Pointer},
    {"aki_toy", Target},
    {"cero_km", New},
    {"borradol", Delete},
    {"pelabola", Null},
    {"Sisa", True},
    {"Nolsa", False},
    {"mango", IntegerType},
    {"manguita", SingleType},
    {"manguangua", RealType},
    {"tas_claro", BooleanType},
    {"negro", CharacterType},
    {"higuerote", TextType},
    {"un_coño", VoidType},
    {"igualito", Equal},
    {"nie", NotEqual},
    {"<", Less},
    {"menol", Less},
    {"<=", LessOrEqual},
    {"peluche", LessOrEqual},
    {">", Greater},
    {"mayol", Greater},
    {">=", GreaterOrEqual},
    {"lidel", GreaterOrEqual},
    {"yunta", And},
    {"o_sea", Or},
    {"nelson", Not},
    {"+", Plus},
    {"-", Minus},
    {"*", Times},
    {"/", Divide},
    {"//", DivideWhole},
    {"%", Remainder},
    {"**", Power},
    {"=", Assign},
    {"+=", AddAssign},
    {"-=", SubtractAssign},
    {"*=", MultiplyAssign},
    {"++", Increment},
    {"--", Decrement},
    {"(", Open},
    {")", Close},
    {"{", OpenBlock},
    {"}", CloseBlock},
    {"[", OpenIndex},
    {"]", CloseIndex},
    {",", Comma},
    {":", Colon},
    {".", Dot},
    {";", Terminator},
    {"#", Comment},
});

Symbol scan_number(text::Scanner& scanner) {
  const Symbol number = scanner.take_number(true);
  const bool has_sign = scanner.peek(1) == '+' || scanner.peek(1) == '-';
  if ((scanner.peek() != 'e' && scanner.peek() != 'E') || !is_digit(scanner.peek(has_sign ? 2 : 1))) return number;
  scanner.move_to(scanner.offset() + (has_sign ? 2 : 1));
  scanner.skip_while(is_digit);
  return Real;
}

Symbol scan_quotation(text::Scanner& scanner) {
  const bool is_text = opens_text(scanner.peek());
  const Quotation quotation = quotation_at(scanner.source(), scanner.offset());
  scanner.move_to(quotation.end);
  if (!quotation.is_closed) scanner.fail(Problem::UnclosedText);
  if (const std::optional<std::size_t> at = quotation.bad_escape) {
    const Span span = Span::between(*at, *at + 1 + character_at(scanner.source(), *at + 1).length);
    throw text::Mistake(Problem::BadEscape, span, std::string(span.in(scanner.source())));
  }
  if (!is_text && count_characters(composed(quotation.text)) != 1) scanner.fail(Problem::BadCharacter);
  return is_text ? Text : Symbol::Character;
}

Symbol scan(text::Scanner& scanner) {
  const char32_t first = scanner.peek();
  if (scanner.take("0_asi")) return ElseIf;
  if (is_digit(first)) return scan_number(scanner);
  if (is_letter(first) || first == '_') return scanner.take_word();
  if (opens_text(first) || opens_character(first)) return scan_quotation(scanner);
  // In `5--3` the second minus belongs to the 3.
  const bool before_operand = text::is_in_word(scanner.peek(2)) || scanner.peek(2) == '(';
  if (is_dash(first) && is_dash(scanner.peek(1)) && before_operand && scanner.take("-")) return Minus;
  return scanner.take_sign();
}

}  // namespace

text::Vocabulary vocabulary() { return kVocabulary; }

text::Scanner scanner(std::string_view source, std::size_t start) { return {source, start, kVocabulary, scan}; }

}  // namespace shapelang::lang::mango
