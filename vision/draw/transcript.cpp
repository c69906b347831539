#include "vision/draw/transcript.hpp"

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "lang/shape/expression.hpp"
#include "lang/shape/grammar.hpp"
#include "lang/shape/lexer.hpp"
#include "vision/draw/wrap.hpp"

namespace shapelang::vision {
namespace {

using lang::TokenKind;
using Break = Word::Break;
using Kind = DrawError::Kind;

void check_figure_count(std::size_t count, const TranscribeOptions& options) {
  if (count == 0) throw DrawError(Kind::NothingToDraw, "the program is empty");
  if (count > options.max_figures)
    throw DrawError(Kind::TooManyFigures, "too many figures", count, options.max_figures);
}

struct SourceToken {
  TokenKind kind;
  std::uint32_t offset;
  std::string spelling;
  bool starts_row;
};

// The plain alphabet has no `;`, and the end of a row does its work.
std::vector<SourceToken> scan(std::string_view program, const TranscribeOptions& options) {
  std::vector<SourceToken> tokens;
  std::size_t figures = 0;
  bool starts_row = false;
  lang::Lexer lexer(program);
  for (lang::Token token = lexer.next(); token.kind != TokenKind::EndOfText; token = lexer.next()) {
    if (token.kind == TokenKind::LineBreak ||
        (token.kind == TokenKind::Semicolon && options.alphabet == Alphabet::Plain)) {
      starts_row = true;
      continue;
    }
    const bool is_or_equals = token.kind == TokenKind::LessOrEquals || token.kind == TokenKind::GreaterOrEquals;
    if (is_or_equals && options.alphabet == Alphabet::Plain) {
      throw DrawError(Kind::NotInPlain, "no plain figure stands for " + lang::spelling(token, program));
    }
    figures += token.kind == TokenKind::Number ? token.span.length : 1;
    if (figures > options.max_figures) continue;
    tokens.push_back({token.kind, token.span.offset, lang::spelling(token, program), std::exchange(starts_row, false)});
  }
  check_figure_count(figures, options);
  return tokens;
}

// The letters that have cards come first in the table, and are lent first, so that a class can lay the drawing out.
std::vector<Transcript::Rename> rename_variables(std::vector<SourceToken>& tokens, Alphabet alphabet) {
  std::vector<std::string> unused;
  for (const Design& design : designs()) {
    if (design.alphabet != Alphabet::Inscribed || !is_variable(design.token)) continue;
    if (find_design(design.token, alphabet) != nullptr) unused.emplace_back(design.token);
  }
  std::set<std::string> names;
  for (const SourceToken& token : tokens) {
    // `DEF` is a name to the lexer, and has a figure that is no letter.
    const bool needs_a_letter = is_variable(token.spelling) || find_design(token.spelling, alphabet) == nullptr;
    if (token.kind == TokenKind::Variable && needs_a_letter) names.insert(token.spelling);
  }
  if (names.size() > unused.size()) {
    throw DrawError(Kind::TooManyVariables, "too many variables", names.size(), unused.size());
  }
  std::erase_if(unused, [&](const std::string& name) { return names.contains(name); });

  const auto has_card = [&](const std::string& letter) { return find_design(letter, alphabet)->in_deck; };
  std::vector<Transcript::Rename> renames;
  for (SourceToken& token : tokens) {
    if (token.kind != TokenKind::Variable || find_design(token.spelling, alphabet) != nullptr) continue;
    auto rename = std::ranges::find(renames, token.spelling, &Transcript::Rename::from);
    if (rename == renames.end()) {
      const auto initial = std::ranges::find(unused, token.spelling.substr(0, 1));
      const bool suits = initial != unused.end() && (has_card(*initial) || !has_card(unused.front()));
      const auto chosen = suits ? initial : unused.begin();
      rename = renames.insert(rename, {token.spelling, *chosen});
      unused.erase(chosen);
    }
    token.spelling = rename->to;
  }
  return renames;
}

/// Spells a well-formed program, and marks where a row may end without changing it.
class Speller {
 public:
  Speller(lang::Outline outline, Alphabet alphabet) : outline_(std::move(outline)), alphabet_(alphabet) {}

  std::vector<Word> spell(std::span<const SourceToken> tokens) && {
    for (std::size_t index = 0; index < tokens.size(); ++index) {
      const SourceToken& token = tokens[index];
      const Break before = break_before(token, index == 0 ? TokenKind::EndOfText : tokens[index - 1].kind);
      if (alphabet_ == Alphabet::Inscribed) {
        add(token.spelling, before);
      } else {
        add_plain(token, before, index + 1 < tokens.size() ? tokens[index + 1].kind : TokenKind::EndOfText);
      }
    }
    return std::move(words_);
  }

 private:
  using Edge = lang::Span lang::Outline::Block::*;
  static constexpr Edge kOpener = &lang::Outline::Block::opener;
  static constexpr Edge kCloser = &lang::Outline::Block::closer;

  bool starts_statement(const SourceToken& token) const {
    return std::ranges::binary_search(outline_.statements, token.offset);
  }

  /// Whether a block opens or closes here: with this token if `written`, or else unwritten, just before it.
  bool has_edge(const SourceToken& token, Edge edge, bool written) const {
    return std::ranges::any_of(outline_.blocks, [&](const lang::Outline::Block& block) {
      return (block.*edge).offset == token.offset && ((block.*edge).length > 0) == written;
    });
  }

  Break break_before(const SourceToken& token, TokenKind previous) const {
    if (token.starts_row) return Break::Always;
    if (previous == TokenKind::Else) return Break::Never;
    if (starts_statement(token) || token.kind == TokenKind::Else || token.kind == TokenKind::Elif) {
      return Break::Natural;
    }
    const bool after_operator = lang::binary_opcode(previous, false).has_value();
    return after_operator || has_edge(token, kCloser, true) ? Break::Harmless : Break::Never;
  }

  void add(std::string_view token, Break before = Break::Never) { words_.push_back({std::string(token), before}); }

  void add_plain(const SourceToken& token, Break before, TokenKind next) {
    if (has_edge(token, kOpener, false)) add("(");
    if (has_edge(token, kCloser, false)) add(")");
    if (token.kind == TokenKind::Do) {
      if (has_edge(token, kOpener, true)) add("(", before);  // The other `DO` is the idle one in `ELSE DO (`.
    } else if (token.kind == TokenKind::End) {
      add(")", before);
    } else if (token.kind == TokenKind::Elif) {
      add("ELSE", before);
      add("IF");
    } else if (token.kind == TokenKind::DoubleEquals) {
      add("=", before);
    } else if (token.kind == TokenKind::Variable && next == TokenKind::DoubleEquals && starts_statement(token)) {
      // Bare, the `=` that follows would store.
      add("(", before);
      add(token.spelling);
      add(")");
    } else {
      add(token.spelling, before);
    }
  }

  lang::Outline outline_;
  Alphabet alphabet_;
  std::vector<Word> words_;
};

std::vector<Word> spell_as_written(std::span<const SourceToken> tokens, Alphabet alphabet) {
  std::vector<Word> words;
  for (const SourceToken& token : tokens) {
    if (token.kind != TokenKind::Number && find_design(token.spelling, alphabet) == nullptr) {
      throw DrawError(Kind::BrokenProgram, "the program does not compile, and no figure stands for " + token.spelling);
    }
    words.push_back({token.spelling, token.starts_row ? Break::Always : Break::Never});
  }
  return words;
}

Transcript in_rows(std::span<const Word> words, const TranscribeOptions& options) {
  std::size_t figures = 0;
  for (const Word& word : words) figures += figure_count(word.token);
  check_figure_count(figures, options);
  return {options.alphabet, wrap(words, options.row_length)};
}

}  // namespace

std::string Transcript::text() const {
  std::string text;
  for (const Row& row : rows) {
    for (const std::string& token : row) text += token + (&token == &row.back() ? '\n' : ' ');
  }
  if (!text.empty()) text.pop_back();
  return text;
}

Transcript transcribe(std::string_view program, const TranscribeOptions& options) {
  std::vector<SourceToken> tokens = scan(program, options);
  std::optional<lang::Outline> outline = lang::outline_of(program);
  if (outline && outline->has_functions && options.alphabet == Alphabet::Plain) {
    throw DrawError(Kind::NotInPlain, "no plain figure stands for DEF");
  }
  std::vector<Transcript::Rename> renames = rename_variables(tokens, options.alphabet);
  Transcript transcript = in_rows(outline ? Speller(std::move(*outline), options.alphabet).spell(tokens)
                                          : spell_as_written(tokens, options.alphabet),
                                  options);
  transcript.renames = std::move(renames);
  return transcript;
}

Transcript transcribe_numbers(std::span<const std::int64_t> numbers, const TranscribeOptions& options) {
  std::vector<Word> words;
  for (const std::int64_t number : numbers) {
    if (number < 0) words.push_back({"-", Break::Always});
    words.push_back({std::to_string(number).substr(number < 0 ? 1 : 0), number < 0 ? Break::Never : Break::Always});
  }
  return in_rows(words, options);
}

}  // namespace shapelang::vision
