#include "lang/text/scanner.hpp"

#include <algorithm>

#include "lang/base/limits.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::lang::text {

bool is_in_word(char32_t code) { return is_letter(code) || is_digit(code) || code == '_' || is_emoji_modifier(code); }

Token Scanner::next() {
  while (true) {
    skip_while([](char32_t code) { return is_space(code) || is_line_break(code) || is_emoji_modifier(code); });
    start_ = offset_;
    if (offset_ == source_.size()) return {Symbol::End, span()};
    if (!take(comment_)) break;
    skip_while([](char32_t code) { return !is_line_break(code); });
  }
  const Symbol symbol = rule_(*this);
  return {symbol, span()};
}

char32_t Scanner::peek(int ahead) const {
  std::size_t offset = offset_;
  for (; ahead > 0 && offset < source_.size(); --ahead) offset += character_at(source_, offset).length;
  return offset < source_.size() ? character_at(source_, offset).code : 0;
}

void Scanner::skip_while(bool (*belongs)(char32_t)) { offset_ = end_of_run(source_, offset_, belongs); }

std::optional<std::size_t> Scanner::match(std::string_view spelling) const {
  std::size_t offset = offset_;
  for (std::size_t at = 0; at < spelling.size(); at = end_of_run(spelling, at, is_emoji_modifier)) {
    if (offset == source_.size()) return std::nullopt;
    const Character wanted = character_at(spelling, at);
    const Character found = character_at(source_, offset);
    if (found.code != wanted.code && (wanted.code != '-' || !is_dash(found.code))) return std::nullopt;
    at += wanted.length;
    offset = end_of_run(source_, offset + found.length, is_emoji_modifier);
  }
  return offset;
}

bool Scanner::take(std::string_view spelling) {
  const std::optional<std::size_t> end = match(spelling);
  offset_ = end.value_or(offset_);
  return end.has_value();
}

Symbol Scanner::take_word() {
  skip_while(is_in_word);
  if (span().length > kLongestName) throw Mistake(Problem::NameTooLong, span(), std::to_string(kLongestName));
  const auto found = std::ranges::find(vocabulary_, word_of(span(), source_), &Spelling::text);
  return found == vocabulary_.end() ? Symbol::Name : found->symbol;
}

Symbol Scanner::take_number(bool with_fraction) {
  const auto is_in_number = [](char32_t code) { return is_digit(code) || is_emoji_modifier(code); };
  skip_while(is_in_number);
  if (!with_fraction || peek() != '.' || !is_digit(peek(1))) return Symbol::Integer;
  ++offset_;
  skip_while(is_in_number);
  return Symbol::Real;
}

Symbol Scanner::take_sign() {
  const char first = is_dash(peek()) ? '-' : source_[offset_];
  std::size_t longest = offset_;
  Symbol symbol = Symbol::End;
  for (const Spelling& spelling : vocabulary_) {
    if (spelling.text.front() != first) continue;
    if (const std::optional<std::size_t> end = match(spelling.text); end && *end > longest) {
      longest = *end;
      symbol = spelling.symbol;
    }
  }
  offset_ = symbol != Symbol::End ? longest : offset_ + character_at(source_, offset_).length;
  if (symbol == Symbol::End) fail(Problem::UnknownCharacter);
  return symbol;
}

void Scanner::fail(Problem problem) const { throw Mistake(problem, span(), std::string(span().in(source_))); }

}  // namespace shapelang::lang::text
