#include "lang/assembler/words.hpp"

#include <utility>

#include "lang/base/quoting.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::lang {
namespace {

bool is_gap(char32_t code) { return is_space(code) || code == ','; }

}  // namespace

std::optional<Word> WordReader::next() {
  skip_while(is_gap);
  const std::size_t start = offset_;
  if (source_.substr(start).starts_with(':')) return Word{":", Span::between(start, ++offset_)};
  skip_while([](char32_t code) { return !is_gap(code) && !is_line_break(code) && code != ':' && code != ';'; });
  if (offset_ == start) return std::nullopt;
  const Span span = Span::between(start, offset_);
  std::string text = to_upper(span.in(source_));
  if (const Character first = character_at(text, 0); is_dash(first.code)) text.replace(0, first.length, 1, '-');
  return Word{std::move(text), span};
}

std::optional<Word> WordReader::next_or_quoted() {
  skip_while(is_gap);
  const char32_t first = at_end() ? 0 : character_at(source_, offset_).code;
  if (!opens_text(first) && !opens_character(first)) return next();
  const std::size_t start = std::exchange(offset_, quotation_at(source_, offset_).end);
  const Span span = Span::between(start, offset_);
  return Word{std::string(span.in(source_)), span, true};
}

bool WordReader::take_colon() {
  WordReader ahead = *this;
  const std::optional<Word> word = ahead.next();
  if (!word || word->text != ":") return false;
  *this = ahead;
  return true;
}

void WordReader::next_line() {
  skip_while([](char32_t code) { return !is_line_break(code); });
  skip_while(is_line_break);
}

void WordReader::skip_while(bool (*belongs)(char32_t)) { offset_ = end_of_run(source_, offset_, belongs); }

}  // namespace shapelang::lang
