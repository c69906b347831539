#include <gtest/gtest.h>

#include <algorithm>
#include <ostream>

#include "datasets/generator/page.hpp"
#include "vision/image/pose.hpp"
#include "vision/reader.hpp"

namespace shapelang::vision {
namespace {

using datasets::Habit;
using datasets::Page;
using datasets::Random;
using datasets::Tool;

constexpr int kPagesInAPile = 12;
constexpr int kLeastRight = 10;  // What a teacher needs. It does not follow the weights.

struct Pile {
  std::string name;
  Alphabet alphabet = Alphabet::Inscribed;
  Tool tool = Tool::Hand;
  datasets::Habits habits;
  int quarter_turns = 0;
};

// Without this, GoogleTest prints the bytes, and the padding among them is uninitialised.
std::ostream& operator<<(std::ostream& out, const Pile& pile) { return out << pile.name; }

std::vector<Pile> piles() {
  std::vector<Pile> all{{"by_hand"},
                        {"on_its_side", Alphabet::Inscribed, Tool::Hand, {}, 1},
                        {"ruled_upside_down", Alphabet::Inscribed, Tool::Ruler, {}, 2},
                        {"printed", Alphabet::Inscribed, Tool::Printer, {}, 3},
                        {"plain_by_hand", Alphabet::Plain},
                        {"plain_printed", Alphabet::Plain, Tool::Printer},
                        {"plain_cut_out", Alphabet::Plain, Tool::Scissors},
                        {"plain_cards", Alphabet::Plain, Tool::Printer, {Habit::Cards}}};
  for (auto [name, habit] :
       std::vector<std::pair<std::string, Habit>>(datasets::habit_names().begin(), datasets::habit_names().end())) {
    // These are often a doubt: ink in or beside the rows, and a `;` of twice the size. doubtful_work_test.cpp has them.
    if (habit == Habit::RowNumbers || habit == Habit::Arrows || habit == Habit::UnevenSizes) continue;
    std::ranges::replace(name, '-', '_');
    all.push_back({name, Alphabet::Inscribed, habit == Habit::Cards ? Tool::Printer : Tool::Hand, {habit}});
  }
  return all;
}

Page legible_page(const datasets::Rows& rows, const Pile& pile, Random& random) {
  return make_page(rows,
                   {.alphabet = pile.alphabet, .tool = pile.tool, .unit = 80, .legible = true, .habits = pile.habits},
                   {}, random);
}

class PileTest : public testing::TestWithParam<Pile> {};

TEST_P(PileTest, MostAreReadAndNoneIsMisread) {
  const Pile& pile = GetParam();
  Reader reader;
  int accepted = 0;
  std::string misread;
  for (int index = 0; index < kPagesInAPile; ++index) {
    Random random(1000 + index);
    const datasets::Rows rows = datasets::random_program(pile.alphabet, random);
    const Page page = legible_page(rows, pile, random);
    const Reading reading = reader.read(Pose{pile.quarter_turns}.applied_to(page.picture));
    if (reading.status != Status::Ok) continue;
    ++accepted;
    if (reading.program != datasets::text_of(rows))
      misread += reading.program + "\nfor\n" + datasets::text_of(rows) + "\n";
  }
  EXPECT_EQ(misread, "");
  EXPECT_GE(accepted, kLeastRight);
}

INSTANTIATE_TEST_SUITE_P(Legible, PileTest, testing::ValuesIn(piles()),
                         [](const auto& pile) { return pile.param.name; });

TEST(Reader, ReadsTheSameProgramWhateverSizeIsGuessed) {
  Random random(2000);
  const Page page = legible_page(datasets::figures_of("X = 5 + 3\nX * 7 PRINT", Alphabet::Inscribed), {}, random);
  // One reader for all, so that its detector is laid out for more sizes than it keeps.
  Reader reader;
  for (const float guess : {0.0F, 1.0F, 20.0F, 60.0F, 80.0F, 110.0F, 300.0F, 1e5F}) {
    const ReadOptions options{.likely_figure_size = guess};
    const Reading reading = reader.read(page.picture, options);
    EXPECT_EQ(reading.program, "X = 5 + 3\nX * 7 PRINT") << guess;
    EXPECT_EQ(reading.status, Status::Ok) << guess;  // Its PRINT fills the outline, as hatching would.
    EXPECT_EQ(reading.risk, Reader().read(page.picture, options).risk) << guess;
  }
}

TEST(Habits, AForeignSignIsNeverTheNearestToken) {
  Reader reader;
  for (int index = 0; index < 20; ++index) {
    Random random(3000 + index);
    const char* program = index % 2 == 0 ? "7 + ? PRINT" : "4 ? 3 PRINT";
    const Page page = legible_page(datasets::figures_of(program, Alphabet::Inscribed), {}, random);
    EXPECT_EQ(reader.read(page.picture).status, Status::Unsure) << index;
  }
}

TEST(Habits, CardsOnADarkTableAreNotReadAsTheirNegative) {
  for (const int seed : {51004, 51010}) {  // On these the cards' own edges pass for outlines.
    Random random(seed);
    const datasets::Rows rows = datasets::random_program(Alphabet::Inscribed, random);
    const Page page = legible_page(rows, {.tool = Tool::Printer, .habits = {Habit::Cards}}, random);
    EXPECT_EQ(Reader().read(page.picture).program, datasets::text_of(rows));
  }
}

TEST(Habits, CancelledFiguresAreListedWhereTheyAre) {
  Reader reader;
  int cancelled = 0;
  for (int index = 0; index < 6; ++index) {
    Random random(4000 + index);
    const datasets::Rows rows = datasets::figures_of("X = 5 + 3\nX * 7 PRINT", Alphabet::Inscribed);
    const Page page = legible_page(rows, {.habits = {Habit::CrossedOut}}, random);
    const Reading reading = reader.read(page.picture);
    for (const datasets::Truth& truth : page.truths) {
      if (truth.kind != datasets::Truth::Kind::CrossedOut || reading.status != Status::Ok) continue;
      ++cancelled;
      const auto is_it = [&](const Ignored& mark) {
        return mark.reason == Ignored::Reason::CrossedOut && overlap(mark.box, truth.box) > 0.5F;
      };
      EXPECT_EQ(std::ranges::count_if(reading.ignored, is_it), 1) << index;
    }
  }
  EXPECT_GE(cancelled, 4);
}

}  // namespace
}  // namespace shapelang::vision
