#include "datasets/generator/mixes.hpp"

#include <opencv2/imgproc.hpp>

#include "vision/segment/polarity.hpp"

namespace shapelang::datasets {
namespace {

using vision::Alphabet;

Habits random_habits(Alphabet alphabet, Tool tool, Random& random) {
  using enum Habit;
  using Shares = std::initializer_list<std::pair<Habit, float>>;
  Habits habits;
  const auto add = [&](Shares shares) {
    for (const auto& [habit, share] : shares) {
      if (random.chance(share)) habits.insert(habit);
    }
  };
  add({{Steep, 0.1F},
       {DimWebcam, 0.06F},
       {RedMarks, 0.09F},
       {PatternedPaper, 0.08F},
       {Creased, 0.1F},
       {RowNumbers, 0.08F}});
  if (tool == Tool::Printer) add({{Cards, 0.45F}});
  if (tool == Tool::Hand)
    add({{CrossedOut, 0.16F}, {StruckRow, 0.1F}, {RubbedOut, 0.12F}, {Touching, 0.1F}, {DrawnOver, 0.06F}});
  if (alphabet == Alphabet::Plain) return habits;
  // Wrong outlines are far commoner here than on pupils' pages, so that no glyph can be told by its outline.
  add({{AnyOutline, 0.55F}, {WholeNumbers, 0.6F}, {SmallLetters, 0.3F}, {SchoolSigns, 0.45F}, {Copier, 0.04F}});
  if (tool == Tool::Hand)
    add({{ManyHands, 0.27F}, {FeltTips, 0.1F}, {Crayon, 0.08F}, {Highlighter, 0.06F}, {Arrows, 0.04F}});
  if (habits.contains(Touching)) habits.erase(Arrows);
  if (tool == Tool::Hand && !habits.contains(Copier)) add({{Chalk, 0.04F}});
  if (habits.contains(Copier) || habits.contains(Chalk))
    std::erase_if(habits, [](Habit each) {
      return each == RedMarks || each == RubbedOut || each == Crayon || each == Highlighter || each == Creased ||
             each == ManyHands;
    });
  if (habits.contains(FeltTips) || habits.contains(ManyHands)) habits.erase(RedMarks);
  return habits;
}

void suit_a_classroom(PageOptions& options, Rows& rows, Random& random) {
  options.unit = std::max(options.unit, 55.0F);
  options.clear_glyphs = true;
  if (random.chance(0.5F)) options.habits.insert(Habit::WideBoxes);
  if (random.chance(0.5F)) options.habits.insert(Habit::ContinentalDigits);
  if (random.chance(0.3F)) options.habits.erase(Habit::WholeNumbers);
  if (options.tool == Tool::Printer && options.photographed && random.chance(0.3F)) options.habits.insert(Habit::Cards);
  add_keywords(rows, random);
}

void stress_numbers(PageOptions& options, Random& random) {
  options.habits.insert(Habit::WholeNumbers);
  options.clear_glyphs = random.chance(0.88F);
  if (options.tool == Tool::Printer && !options.habits.contains(Habit::Cards) && random.chance(0.4F)) {
    options.tool = Tool::Hand;  // Print is soon learnt.
    options.photographed = true;
  }
  if (random.chance(options.habits.contains(Habit::ManyHands) ? 0.7F : 0.3F)) options.habits.insert(Habit::Cramped);
  if (options.habits.contains(Habit::Cramped) && random.chance(0.5F)) options.habits.erase(Habit::ContinentalDigits);
}

void stress_pens(PageOptions& options, Random& random) {
  if (options.tool != Tool::Hand || options.habits.contains(Habit::Copier)) return;
  if (!options.habits.contains(Habit::RedMarks) && random.chance(0.2F)) options.habits.insert(Habit::ManyHands);
  if (random.chance(options.habits.contains(Habit::ManyHands) ? 0.7F : 0.25F)) options.habits.insert(Habit::Careless);
}

void stress_finding(PageOptions& options, Rows& rows, Random& random) {
  if (random.chance(0.3F)) options.margin = random.between(0.8F, 1.8F);
  add_easily_lost(rows, random);
  Habits& habits = options.habits;
  if (options.tool != Tool::Hand) return;
  if (random.chance(0.22F)) habits.insert(Habit::Touching);
  if (options.alphabet == Alphabet::Plain || habits.contains(Habit::Copier)) return;
  if (!habits.contains(Habit::RedMarks) && random.chance(0.12F)) habits.insert(Habit::FeltTips);
  if (random.chance(0.12F)) habits.insert(Habit::Careless);
  if (random.chance(0.4F)) habits.erase(Habit::AnyOutline);
}

bool is_for_inscriptions(Mix mix) { return mix == Mix::Inscriptions || mix == Mix::Careless; }

float inscribed_share(Mix mix) {
  if (is_for_inscriptions(mix)) return 1;
  return mix == Mix::Shapes ? 0 : 0.75F;
}

}  // namespace

void shorten(Rows& rows, int most_rows, int least_length, int most_length, Random& random) {
  rows.resize(std::min<std::size_t>(rows.size(), random.integer(1, most_rows)));
  for (auto& row : rows) row.resize(std::min<std::size_t>(row.size(), random.integer(least_length, most_length)));
}

void spread_out(PageOptions& options, Rows& rows, Random& random) {
  options.wide_gaps = random.between(0.2F, 1);
  shorten(rows, 4, 2, 6, random);
  for (auto& row : rows) {
    for (const vision::Design** end : {&row.front(), &row.back()}) {
      if (!random.chance((*end)->alphabet == Alphabet::Plain ? 0.5F : 0.15F)) continue;
      *end = vision::find_design(random.one_of({"2", "2", "2", "-", "<", "<", "(", ")"}), (*end)->alphabet);
    }
  }
}

void vary_layout(PageOptions& options, Rows& rows, Random& random) {
  if (options.tool != Tool::Hand) return;
  Habits& habits = options.habits;
  // These are drawn along a row's middle, and would miss its figures.
  const bool must_be_straight = habits.contains(Habit::StruckRow) || habits.contains(Habit::Highlighter);
  if (!must_be_straight && random.chance(0.18F)) {
    habits.insert(Habit::UnevenSizes);
    options.unit = std::max(options.unit, 72.0F);
  }
  if (!must_be_straight && random.chance(0.12F)) habits.insert(Habit::Wandering);
  if (!habits.contains(Habit::RowNumbers) && random.chance(0.05F)) habits.insert(Habit::BoxedRows);
  if (random.chance(0.1F)) {
    habits.insert(Habit::Decorated);
    rows.resize(std::min<std::size_t>(rows.size(), 3));
  }
}

void add_doubtful_work(PageOptions& options, Rows& rows, Random& random) {
  if (options.tool != Tool::Hand || options.habits.contains(Habit::Arrows)) return;
  if (random.chance(0.05F)) options.replacements = 0.14F;
  if (options.alphabet == Alphabet::Plain || !random.chance(0.22F)) return;
  options.bare_glyphs = random.one_of({0.25F, 0.6F, 0.6F});
  for (auto& row : rows) {
    // A minus is the commonest of them, and the easiest to miss.
    if (row.size() < 3 || !random.chance(0.7F)) continue;
    row.at(random.integer(1, static_cast<int>(row.size()) - 2)) = vision::find_design("-", Alphabet::Inscribed);
  }
}

PagePlan plan_training_page(Mix mix, Random& random) {
  PageOptions options;
  options.unit = random.log_between(42, 100);
  options.alphabet = random.chance(inscribed_share(mix)) ? Alphabet::Inscribed : Alphabet::Plain;
  options.tool = random_tool(options.alphabet, random);
  options.margin = random.chance(0.88F) ? random.between(0.25F, 0.6F) : random.between(1, 1.8F);
  options.stray_marks = 0.025F;
  options.corrected_glyphs = 0.36F;
  options.legible = random.chance(0.12F);
  options.habits = random_habits(options.alphabet, options.tool, random);
  options.photographed = options.tool != Tool::Printer || options.habits.contains(Habit::Cards) || random.chance(0.7F);
  Rows rows = is_for_inscriptions(mix) ? random_inscriptions(random) : random_figures(options.alphabet, random);
  if (mix != Mix::Varied) suit_a_classroom(options, rows, random);
  if (mix == Mix::Crowded) stress_finding(options, rows, random);
  if (mix == Mix::Careless) stress_pens(options, random);
  if (is_for_inscriptions(mix)) stress_numbers(options, random);
  if (mix <= Mix::Crowded) add_doubtful_work(options, rows, random);
  vary_layout(options, rows, random);
  if (mix > Mix::Crowded) options.habits.erase(Habit::Decorated);  // Only figures are cut from these.
  if (mix == Mix::Shapes) options.legible = random.chance(0.3F);
  if (mix <= Mix::Crowded && random.chance(options.alphabet == Alphabet::Plain ? 0.35F : 0.12F))
    spread_out(options, rows, random);
  return {rows, options};
}

Page make_training_page(Mix mix, const Materials& materials, Random& random) {
  const auto [rows, options] = plan_training_page(mix, random);
  if (random.chance(mix <= Mix::Crowded ? 0.12F : 0.06F))
    return make_page_without_program(options.unit, materials, random);
  Page page = make_page(rows, options, materials, random);
  // The networks see a board in the negative, and so all that stands round it.
  if (options.habits.contains(Habit::Chalk)) page.picture = vision::with_lightness_inverted(page.picture);
  const bool has_colored_marks = options.habits.contains(Habit::RedMarks);
  if (options.habits.contains(Habit::Copier) || options.habits.contains(Habit::Chalk) ||
      (options.alphabet == Alphabet::Inscribed && !has_colored_marks && random.chance(0.04F))) {
    cv::Mat1b grey;
    cv::cvtColor(page.picture, grey, cv::COLOR_BGR2GRAY);
    cv::cvtColor(grey, page.picture, cv::COLOR_GRAY2BGR);
    for (Truth& truth : page.truths) {
      if (truth.look) truth.look->color = vision::Color::Black;
    }
  }
  return page;
}

PageOptions pupils_page_options(Random& random) {
  PageOptions options;
  options.alphabet = random.chance(0.75F) ? Alphabet::Inscribed : Alphabet::Plain;
  options.tool = random_tool(options.alphabet, random);
  options.unit = random.log_between(55, 110);
  options.legible = random.chance(0.4F);
  options.clear_glyphs = true;
  if (options.alphabet == Alphabet::Inscribed && options.tool == Tool::Hand && random.chance(0.7F)) {
    options.habits = {random.pick(habit_names()).second};
    if (options.habits.contains(Habit::Cards)) options.tool = Tool::Printer;
  }
  return options;
}

}  // namespace shapelang::datasets
