#include "cli/grading/exercises/tokens.hpp"

#include <algorithm>

#include "lang/shape/lexer.hpp"
#include "vision/alphabet.hpp"
#include "vision/draw/wrap.hpp"

namespace shapelang::cli::grading {

std::vector<Tokens> rows_of(std::string_view program) {
  std::vector<Tokens> rows(1);
  lang::Lexer lexer(program);
  for (lang::Token token = lexer.next(); token.kind != lang::TokenKind::EndOfText; token = lexer.next()) {
    if (token.kind != lang::TokenKind::LineBreak) {
      rows.back().push_back(lang::spelling(token, program));
    } else if (!rows.back().empty()) {
      rows.emplace_back();
    }
  }
  if (rows.back().empty()) rows.pop_back();
  return rows;
}

Tokens tokens_of(std::string_view program) {
  Tokens tokens;
  for (const Tokens& row : rows_of(program)) tokens.insert(tokens.end(), row.begin(), row.end());
  return tokens;
}

bool can_be_drawn(std::string_view token) { return vision::is_numeral(token) || vision::is_token(token); }

bool uses(const Tokens& program, std::string_view token) {
  return std::ranges::any_of(program, [&](const std::string& used) {
    return used == token ||
           (vision::is_digit(token) && vision::is_numeral(used) && used.find(token) != std::string::npos);
  });
}

std::size_t count_figures(const Tokens& program, std::span<const std::string> whole_numbers) {
  std::size_t count = 0;
  std::string text;
  for (const std::string& token : program) {
    count += vision::figure_count(token);
    if (vision::is_numeral(token)) text.append(token) += ' ';
  }
  // They are in reading order. A correction may have changed some.
  std::size_t from = 0;
  for (const std::string& number : whole_numbers) {
    const std::size_t found = text.find(number, from);
    if (found == std::string::npos) continue;
    count -= number.size() - 1;
    from = found + number.size();
  }
  return count;
}

}  // namespace shapelang::cli::grading
