#include "cli/web/tiles.hpp"

#include <algorithm>

#include "cli/core/http/rejection.hpp"
#include "cli/web/catalogue.hpp"
#include "lang/shape/lexer.hpp"

namespace shapelang::cli::web {

std::vector<Tile> tiles_of(std::string_view text, std::size_t most) {
  using lang::TokenKind;
  std::vector<Tile> tiles;
  std::size_t row = 0;
  TokenKind previous = TokenKind::LineBreak;
  lang::Lexer lexer(text);
  for (lang::Token token = lexer.next(); token.kind != TokenKind::EndOfText; token = lexer.next()) {
    if (token.kind == TokenKind::LineBreak) {
      ++row;
    } else if (token.kind != TokenKind::Number) {
      tiles.push_back({lang::spelling(token, text), row, false, token.span});
    } else {
      for (std::uint32_t digit = 0; digit < token.span.length && tiles.size() <= most; ++digit) {
        const lang::Span span{token.span.offset + digit, 1};
        tiles.push_back({std::string(span.in(text)), row, digit == 0 && previous == TokenKind::Number, span});
      }
    }
    if (std::max(tiles.size(), row) > most) {
      throw http::Rejection(http::Status::TooLarge, messages::kTooManyTiles, {std::to_string(most)});
    }
    previous = token.kind;
  }
  return tiles;
}

std::span<const Tile> tiles_under(lang::Span span, std::span<const Tile> tiles) {
  const auto start = [](const Tile& tile) { return tile.span.offset; };
  const auto after = std::ranges::upper_bound(tiles, span.offset, {}, start);
  if (after == tiles.begin()) return {};
  return {after - 1, std::max(after, std::ranges::lower_bound(tiles, span.offset + span.length, {}, start))};
}

}  // namespace shapelang::cli::web
