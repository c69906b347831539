#include "lang/shape/lexer.hpp"

#include <algorithm>
#include <array>

#include "lang/base/unicode.hpp"

namespace shapelang::lang {
namespace {

using enum TokenKind;

struct Form {
  std::string_view text;
  TokenKind kind;
};

// The first form of a kind is its spelling, and a sign comes before any shorter one that begins it.
constexpr auto kSigns = std::to_array<Form>({
    {"+", Plus},      {"-", Minus},       {"**", Power},           {"*", Times},         {"//", DoubleSlash},
    {"/", Slash},     {"%", Percent},     {">=", GreaterOrEquals}, {">", Greater},       {"<=", LessOrEquals},
    {"<", Less},      {"!=", NotEquals},  {"=\u0338", NotEquals},  {"==", DoubleEquals}, {"=", Equals},
    {"(", Open},      {")", Close},       {";", Semicolon},        {"^", Power},         {"×", Times},
    {"÷", Slash},     {"∥", DoubleSlash}, {"≠", NotEquals},        {"≤", LessOrEquals},  {"≥", GreaterOrEquals},
    {",", Semicolon}, {"?", Unreadable},
});

constexpr auto kKeywords = std::to_array<Form>({
    {"IF", If},
    {"ELIF", Elif},
    {"ELSE", Else},
    {"FOR", For},
    {"WHILE", While},
    {"DO", Do},
    {"END", End},
    {"PRINT", Print},
});

bool starts_word(char32_t code) { return code == '_' || is_letter(code); }
bool continues_word(char32_t code) { return starts_word(code) || is_digit(code); }
bool continues_comment(char32_t code) { return !is_line_break(code); }

}  // namespace

std::string spelling(const Token& token, std::string_view source) {
  const auto* sign = std::ranges::find(kSigns, token.kind, &Form::kind);
  if (sign != kSigns.end()) return std::string(sign->text);
  const std::string_view text = token.span.in(source);
  return token.kind == Unknown ? std::string(text) : to_upper(text);
}

std::vector<std::string_view> keywords() {
  std::vector<std::string_view> words(kKeywords.size());
  std::ranges::transform(kKeywords, words.begin(), &Form::text);
  return words;
}

Token Lexer::next() {
  skip_while(is_space);
  if (source_.substr(offset_).starts_with('#')) skip_while(continues_comment);
  const std::size_t start = offset_;
  const TokenKind kind = scan();
  return {kind, Span::between(start, offset_)};
}

Token Lexer::next_on_any_line() {
  Token token = next();
  while (token.kind == LineBreak) token = next();
  return token;
}

TokenKind Lexer::scan() {
  if (offset_ == source_.size()) return EndOfText;
  const Character first = character_at(source_, offset_);
  if (is_digit(first.code)) {
    skip_while(is_digit);
    return Number;
  }
  if (starts_word(first.code)) return scan_word();
  const std::string_view rest = source_.substr(offset_);
  for (const Form& sign : kSigns) {
    if (!rest.starts_with(sign.text)) continue;
    offset_ += sign.text.size();
    return sign.kind;
  }
  offset_ += first.length;
  if (is_line_break(first.code)) return LineBreak;
  return is_dash(first.code) ? Minus : Unknown;
}

// A digit ends a keyword, as in `FOR3DO`, but belongs to a name, as in `X1`.
TokenKind Lexer::scan_word() {
  const std::size_t start = offset_;
  skip_while(starts_word);
  const std::string word = to_upper(source_.substr(start, offset_ - start));
  const auto* keyword = std::ranges::find(kKeywords, word, &Form::text);
  if (keyword != kKeywords.end()) return keyword->kind;
  skip_while(continues_word);
  return Variable;
}

void Lexer::skip_while(bool (*belongs)(char32_t)) { offset_ = end_of_run(source_, offset_, belongs); }

}  // namespace shapelang::lang
