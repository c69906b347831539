#include <algorithm>
#include <array>
#include <numeric>
#include <span>
#include <unordered_set>
#include <vector>

#include "lang/base/unicode.hpp"
#include "lang/front_ends.hpp"
#include "lang/hints/hint.hpp"
#include "lang/shape/names.hpp"

namespace shapelang::lang {
namespace {

using Cause = Hint::Cause;

// In bytes each way. It covers a pupil's whole program, and keeps a vast one or a long session quick.
constexpr std::size_t kReach = 4096;
constexpr std::size_t kShortestMisspelt = 3;
constexpr std::size_t kLongestMisspelt = 40;

constexpr auto kFunxSigns = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"AND", "&&"}, {"OR", "||"}, {"MOD", "%"}, {"ELIF", "else if"}});

/// A token of any of the languages.
struct Word {
  enum class Role : std::uint8_t { Name, Number, Stores, Other };

  Role role = Role::Other;
  Span span;
  std::string text;
};
using Role = Word::Role;

/// The start of the first line within reach, and the text up to the end of reach.
std::pair<std::size_t, std::string_view> surroundings(std::string_view source, Span span) {
  const std::size_t from =
      span.offset <= kReach ? 0 : std::min<std::size_t>(source.find('\n', span.offset - kReach), span.offset);
  return {from, source.substr(0, span.offset + kReach)};
}

std::vector<Word> shapelang_words(std::string_view source, std::size_t start) {
  std::vector<Word> words;
  Lexer lexer(source, start);
  for (Token token = lexer.next_on_any_line(); token.kind != TokenKind::EndOfText; token = lexer.next_on_any_line()) {
    Word& word = words.emplace_back(Word{Role::Other, token.span, spelling(token, source)});
    if (token.kind == TokenKind::Variable) word.role = Role::Name;
    if (token.kind == TokenKind::Number) word.role = Role::Number;
    if (token.kind == TokenKind::Equals) word.role = Role::Stores;
  }
  return words;
}

/// As far as they can be read.
std::vector<Word> text_words(std::string_view source, std::size_t start, Language language) {
  using text::Symbol;
  std::vector<Word> words;
  text::Scanner scanner = text::front_end_of(language).scanner(source, start);
  try {
    for (text::Token token = scanner.next(); token.symbol != Symbol::End; token = scanner.next()) {
      Word& word = words.emplace_back(Word{Role::Other, token.span, text::word_of(token.span, source)});
      if (token.symbol == Symbol::Name || token.symbol == Symbol::CapitalName) word.role = Role::Name;
      if (token.symbol == Symbol::Assign || token.symbol == Symbol::Colon) word.role = Role::Stores;
    }
  } catch (const text::Mistake&) {
    return words;
  }
  return words;
}

/// Letters put in, left out, changed or swapped with their neighbours.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::vector<std::size_t>> cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  std::iota(cost[0].begin(), cost[0].end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    cost[i][0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      cost[i][j] =
          std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1, cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
    }
  }
  return cost[a.size()][b.size()];
}

/// People seldom get the first letter wrong, and `AND` is no slip for `END`.
bool is_slip_for(std::string_view written, std::string_view meant) {
  if (written == meant || std::max(written.size(), meant.size()) > kLongestMisspelt) return false;
  const std::string a = to_upper(written);
  const std::string b = to_upper(meant);
  if (a.size() < kShortestMisspelt) return a == b;
  return a.front() == b.front() && edit_distance(a, b) <= (a.size() > 6 ? 2 : 1);
}

class WordJudge {
 public:
  WordJudge(const Diagnostic& error, std::string_view source, Language language)
      : error_(error), source_(source), language_(language) {
    const auto [start, text] = surroundings(source, error.span);
    if (language == Language::Shapelang) {
      words_ = shapelang_words(text, start);
      keywords_ = keywords();
    } else {
      words_ = text_words(text, start, language);
      for (const text::Spelling& spelling : text::front_end_of(language).vocabulary) keywords_.push_back(spelling.text);
    }
    for (std::size_t index = 1; index < words_.size(); ++index) {
      if (words_[index].role == Role::Stores) given_values_.insert(words_[index - 1].text);
    }
  }

  std::optional<Hint> hint() const {
    using enum Problem;
    const auto found = std::ranges::find(words_, error_.span.offset, [](const Word& word) { return word.span.offset; });
    if (found == words_.end()) return std::nullopt;
    const auto at = static_cast<std::size_t>(found - words_.begin());
    switch (error_.problem) {
      case UnsetVariable:
      case UnknownName:
      case UnknownFunction:
        return for_unknown_name(at);
      case PostfixOrder:
        return for_sign_after_values(at);
      case ExpectedSign:
      case ExpectedValue:
      case NotAtTopLevel:
        if (text_at(at) == "=" && text_at(at - 1) == "=" && language_ == Language::Funx) {
          return Hint{Cause::ForeignWord, Span::between(words_[at - 1].span.offset, error_.span.end()), "="};
        }
        return for_any_word(line_of(error_.span));
      case StrayDo:
      case StrayEnd:
      case StrayElse:
      case NoBlock:
      case NoEnd:
      case NotInParentheses:
        return for_any_word(Span::between(0, source_.size()));
      default:
        return std::nullopt;
    }
  }

 private:
  /// Empty past either end.
  std::string_view text_at(std::size_t index) const {
    return index < words_.size() ? words_[index].text : std::string_view();
  }
  bool is_suspect(const Word& word) const { return word.role == Role::Name && !given_values_.contains(word.text); }

  Span line_of(Span span) const {
    return Span::between(source_.rfind('\n', span.offset) + 1,
                         std::min(source_.find('\n', span.offset), source_.size()));
  }

  /// For a name that stands where a keyword or a sign was meant.
  std::optional<Hint> for_word(const Word& word) const {
    if (!is_suspect(word)) return std::nullopt;
    if (language_ == Language::Shapelang && word.text == "DEF") return for_header(word);
    const std::string capitals = to_upper(word.text);
    const auto* sign = std::ranges::find(kFunxSigns, capitals, &decltype(kFunxSigns)::value_type::first);
    if (language_ == Language::Funx && sign != kFunxSigns.end())
      return Hint{Cause::ForeignWord, word.span, std::string(sign->second)};
    const auto meant =
        std::ranges::find_if(keywords_, [&](std::string_view keyword) { return is_slip_for(word.text, keyword); });
    if (meant == keywords_.end()) return std::nullopt;
    return Hint{Cause::Misspelling, word.span, std::string(*meant)};
  }

  std::optional<Hint> for_header(const Word& keyword) const {
    if (header_at({TokenKind::Variable, keyword.span}, source_)) return std::nullopt;
    return Hint{Cause::BrokenHeader, keyword.span};
  }

  std::optional<Hint> for_any_word(Span within) const {
    for (const Word& word : words_) {
      if (word.span.offset < within.offset || word.span.end() > within.end()) continue;
      if (std::optional<Hint> hint = for_word(word)) return hint;
    }
    return std::nullopt;
  }

  std::optional<Hint> for_unknown_name(std::size_t at) const {
    const Word& name = words_[at];
    if (!is_suspect(name)) return std::nullopt;
    if (std::optional<Hint> hint = for_word(name)) return hint;
    const bool starts_line =
        at == 0 || words_[at - 1].span.end() <= line_of(name.span).offset || text_at(at - 1) == "{";
    if (language_ == Language::Funx && starts_line && text_at(at + 1) == "=")
      return Hint{Cause::ComparesToStore, name.span, name.text};
    const auto meant = std::ranges::find_if(
        words_, [&](const Word& word) { return word.role == Role::Name && is_slip_for(name.text, word.text); });
    if (meant == words_.end()) return std::nullopt;
    return Hint{Cause::Misspelling, name.span, meant->text};
  }

  std::optional<Hint> for_sign_after_values(std::size_t at) const {
    const auto is_value = [](const Word& word) { return word.role == Role::Name || word.role == Role::Number; };
    if (at < 2 || !std::ranges::all_of(std::span(words_).subspan(at - 2, 2), is_value)) return std::nullopt;
    return Hint{Cause::SignAfterValues, error_.span,
                words_[at - 2].text + ' ' + words_[at].text + ' ' + words_[at - 1].text};
  }

  const Diagnostic& error_;
  std::string_view source_;
  Language language_;
  std::vector<Word> words_;
  std::vector<std::string_view> keywords_;
  std::unordered_set<std::string> given_values_;
};

}  // namespace

std::optional<Hint> hint_from_words(const Diagnostic& error, std::string_view source, Language language) {
  if (language == Language::Assembler || error.span.length == 0) return std::nullopt;
  return WordJudge(error, source, language).hint();
}

}  // namespace shapelang::lang
