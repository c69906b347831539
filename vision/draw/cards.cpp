#include "vision/draw/cards.hpp"

#include <array>
#include <span>

#include "vision/draw/figure.hpp"
#include "vision/draw/key.hpp"
#include "vision/draw/render.hpp"

namespace shapelang::vision {
namespace {

constexpr int kColumns = 5;
constexpr int kRows = 7;
constexpr std::size_t kCardsPerSheet = std::size_t{kColumns} * kRows;
constexpr double kCardSize = 36 * kMillimeter;
// Touching cards leave a third of a figure between their digits, which then join; a card's width parts them.
constexpr double kFigureSize = 26 * kMillimeter;
// Pale, because half of it stays on each card.
constexpr scene::Style kCutLine{scene::kClear, 0xC8C8C8, 0.4, 3};

struct Count {
  std::string_view token;
  int inscribed;
  int plain;  ///< More parentheses, because they stand for `DO` and `END` too.
};

// Three full sheets of either alphabet.
constexpr auto kCounts = std::to_array<Count>({
    {"0", 4, 4},    {"1", 4, 4},    {"2", 4, 4},   {"3", 3, 3},     {"4", 3, 3},  {"5", 3, 3},   {"6", 3, 3},
    {"7", 3, 3},    {"8", 3, 3},    {"9", 3, 3},   {"+", 3, 4},     {"-", 3, 3},  {"*", 3, 3},   {"/", 2, 2},
    {"//", 1, 1},   {"%", 1, 1},    {"**", 1, 1},  {">", 2, 2},     {"<", 2, 2},  {">=", 1, 0},  {"<=", 1, 0},
    {"==", 1, 0},   {"!=", 1, 1},   {"=", 4, 5},   {"(", 3, 7},     {")", 3, 7},  {";", 2, 0},   {"IF", 2, 3},
    {"ELIF", 1, 0}, {"ELSE", 2, 2}, {"FOR", 2, 2}, {"WHILE", 1, 1}, {"DO", 3, 0}, {"END", 3, 0}, {"PRINT", 4, 4},
    {"DEF", 1, 0},  {"A", 4, 4},    {"B", 3, 3},   {"C", 2, 2},     {"N", 4, 4},  {"X", 4, 5},   {"Y", 2, 3},
});

scene::Scene sheet_of(std::span<const Design* const> cards, const std::string& hint, Paper paper) {
  scene::Scene page = blank_page(paper);
  const auto grid =
      scene::Box::around({page.width / 2, page.height / 2 - 2 * kMillimeter}, kColumns * kCardSize, kRows * kCardSize);
  const auto at = [&](double column, double row) {
    return scene::Point{grid.x + column * kCardSize, grid.y + row * kCardSize};
  };
  for (int column = 0; column <= kColumns; ++column) {
    page.items.emplace_back(scene::Polygon{{at(column, 0), at(column, kRows)}, kCutLine});
  }
  for (int row = 0; row <= kRows; ++row) {
    page.items.emplace_back(scene::Polygon{{at(0, row), at(kColumns, row)}, kCutLine});
  }
  for (int index = 0; const Design* card : cards) {
    const int row = index / kColumns;
    add_figure(page, *card, at(index % kColumns + 0.5, row + 0.5), kFigureSize);
    ++index;
  }
  const scene::Box foot{grid.x, grid.y + grid.height + 2 * kMillimeter, grid.width, 5 * kMillimeter};
  page.items.emplace_back(scene::Text{hint, foot, scene::Text::Fit::Line, 8, false, kQuietText});
  return page;
}

}  // namespace

std::vector<const Design*> deck_of(Alphabet alphabet) {
  std::vector<const Design*> deck;
  for (const Count& count : kCounts) {
    deck.insert(deck.end(), alphabet == Alphabet::Plain ? count.plain : count.inscribed,
                find_design(count.token, alphabet));
  }
  return deck;
}

std::string draw_cards(const CardWords& words, const CardOptions& options) {
  std::vector<scene::Scene> pages{key_page(words, options.paper)};
  for (const Alphabet alphabet : {Alphabet::Inscribed, Alphabet::Plain}) {
    if (options.alphabet.value_or(alphabet) != alphabet) continue;
    const std::vector<const Design*> deck = deck_of(alphabet);
    for (std::size_t first = 0; first < deck.size(); first += kCardsPerSheet) {
      const auto cards = std::span(deck).subspan(first, std::min(kCardsPerSheet, deck.size() - first));
      pages.push_back(sheet_of(cards, words.cutting_hint, options.paper));
    }
  }
  return renderer().pdf(pages);
}

}  // namespace shapelang::vision
