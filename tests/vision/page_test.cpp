#include "datasets/generator/page.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <opencv2/imgproc.hpp>

#include "vision/reader.hpp"

namespace shapelang::vision {
namespace {

using datasets::Page;
using datasets::Random;
using datasets::Tool;
using testing::Contains;
using testing::Field;

/// A flat, clean, printed page.
Page clean_page(const datasets::Rows& rows, float unit = 90) {
  Random random(4);
  datasets::PageOptions options{rows[0][0]->alphabet, Tool::Printer, unit};
  options.clutter = options.photographed = false;
  options.wrong_outlines = 0;
  return make_page(rows, options, {}, random);
}

Page clean_page(const std::string& program, Alphabet alphabet = Alphabet::Inscribed, float unit = 90) {
  return clean_page(datasets::figures_of(program, alphabet), unit);
}

cv::Mat turned(const cv::Mat& picture, int quarter_turns) {
  cv::Mat result = picture.clone();
  if (quarter_turns != 0) cv::rotate(picture, result, cv::ROTATE_90_CLOCKWISE + quarter_turns - 1);
  return result;
}

auto has_doubt(Doubt::Kind kind) { return Field(&Reading::doubts, Contains(Field(&Doubt::kind, kind))); }

struct Pile {
  const char* name;
  Alphabet alphabet;
  Tool tool;
  int quarter_turns;
  int least_right;
  int most_silent;
};
constexpr int kPagesInAPile = 20;

class PileTest : public testing::TestWithParam<Pile> {};

// These pages are harsh, and a few are illegible. The bounds are what the weights achieve, less a page for another
// processor's rounding: they catch a regression, and are to be tightened with better weights.
TEST_P(PileTest, KeepsItsReadsAndGainsNoMisreads) {
  const Pile& pile = GetParam();
  Reader reader;
  int right = 0;
  int silent = 0;
  for (int index = 0; index < kPagesInAPile; ++index) {
    Random random(1000 + index);
    const datasets::Rows rows = datasets::random_program(pile.alphabet, random);
    const Page page = make_page(rows, {pile.alphabet, pile.tool, 100}, {}, random);
    const Reading reading = reader.read(turned(page.picture, pile.quarter_turns));
    if (reading.status == Status::Ok) ++(reading.program == datasets::text_of(rows) ? right : silent);
  }
  RecordProperty("right", right);
  RecordProperty("silent", silent);
  EXPECT_GE(right, pile.least_right);
  EXPECT_LE(silent, pile.most_silent);
}

INSTANTIATE_TEST_SUITE_P(Generated, PileTest,
                         testing::Values(Pile{"InscribedByHand", Alphabet::Inscribed, Tool::Hand, 0, 15, 3},
                                         Pile{"InscribedOnItsSide", Alphabet::Inscribed, Tool::Hand, 1, 16, 3},
                                         Pile{"InscribedUpsideDown", Alphabet::Inscribed, Tool::Ruler, 2, 15, 1},
                                         Pile{"InscribedPrinted", Alphabet::Inscribed, Tool::Printer, 3, 17, 1},
                                         Pile{"PlainByHand", Alphabet::Plain, Tool::Hand, 0, 12, 2},
                                         Pile{"PlainPrinted", Alphabet::Plain, Tool::Printer, 0, 15, 1},
                                         Pile{"PlainCutOut", Alphabet::Plain, Tool::Scissors, 0, 13, 2}),
                         [](const auto& pile) { return pile.param.name; });

TEST(Reader, PagesWithNoProgramAreNeverOk) {
  Reader reader;
  for (int index = 0; index < 30; ++index) {
    Random random(2000 + index);
    EXPECT_NE(reader.read(make_page_without_program(80, {}, random).picture).status, Status::Ok) << index;
  }
}

TEST(Reader, AnyPlainPictureIsEmptyAndOnlyAWrongMatrixThrows) {
  Reader reader;
  for (const cv::Size size : {cv::Size(1, 1), {10, 10}, {3, 2000}, {5000, 2}, {640, 480}}) {
    for (const int level : {0, 255}) EXPECT_EQ(reader.read(cv::Mat1b(size, level)).status, Status::Empty) << size;
  }
  EXPECT_THROW(reader.read({}), std::invalid_argument);
  EXPECT_THROW(reader.read(cv::Mat1f::zeros(9, 9)), std::invalid_argument);
}

TEST(Reader, BoxesAreInThePictureAsGivenAtEveryTurn) {
  const Page page = clean_page("47 + 3 PRINT");
  const cv::Mat1b first = cv::Mat1b::zeros(page.picture.size());
  first(page.truths.front().box) = 255;
  Reader reader;
  for (int turns = 0; turns < 4; ++turns) {
    const Reading reading = reader.read(turned(page.picture, turns));
    ASSERT_EQ(reading.program, "47 + 3 PRINT");
    EXPECT_EQ(reading.quarter_turns, (4 - turns) % 4);
    EXPECT_GT(overlap(reading.figures[0].box, cv::boundingRect(turned(first, turns))), 0.75F);
  }
}

TEST(Reader, TheGrammarTurnsAPlainPage) {
  const std::string program = "FOR 3 (\n8 * 5 PRINT )";
  for (int turns = 0; turns < 4; ++turns) {
    EXPECT_EQ(Reader().read(turned(clean_page(program, Alphabet::Plain).picture, turns)).program, program) << turns;
  }
}

TEST(Reader, APlainPageThatReadsBothWaysIsUnsure) {
  EXPECT_THAT(Reader().read(turned(clean_page("7 * 3 + 5", Alphabet::Plain).picture, 1)),
              has_doubt(Doubt::Kind::WhichWayUp));
}

TEST(Reader, LevelsASteeplyTiltedPage) {
  cv::Mat picture;
  cv::copyMakeBorder(clean_page("12 + 7 * 3\nPRINT").picture, picture, 300, 300, 100, 100, cv::BORDER_REPLICATE);
  for (const double degrees : {-35.0, 25.0}) {
    cv::Mat tilted;
    cv::warpAffine(picture, tilted, cv::getRotationMatrix2D(cv::Point2f(picture.size()) / 2, degrees, 1),
                   picture.size(), cv::INTER_LINEAR, cv::BORDER_REPLICATE);
    EXPECT_EQ(Reader().read(tilted).program, "12 + 7 * 3\nPRINT") << degrees;
  }
}

TEST(Reader, FindsFiguresThatFillThePictureOrAreLostInIt) {
  EXPECT_EQ(Reader().read(clean_page("0", Alphabet::Inscribed, 900).picture).program, "0");
  cv::Mat sheet;
  cv::copyMakeBorder(clean_page("6 * 7", Alphabet::Inscribed, 50).picture, sheet, 900, 1500, 400, 2500,
                     cv::BORDER_REPLICATE);
  EXPECT_EQ(Reader().read(sheet).program, "6 * 7");
}

TEST(Reader, OnlyPlainFiguresNeedColour) {
  cv::Mat grey;
  cv::cvtColor(clean_page("5 + 3").picture, grey, cv::COLOR_BGR2GRAY);
  EXPECT_EQ(Reader().read(grey).status, Status::Ok);
  cv::cvtColor(clean_page("5 + 3", Alphabet::Plain).picture, grey, cv::COLOR_BGR2GRAY);
  EXPECT_THAT(Reader().read(grey), has_doubt(Doubt::Kind::NeedsColor));
}

TEST(Reader, AClearGlyphWinsOverItsOutline) {
  Reader reader;
  int unsure = 0;
  for (const char* digit : {"2", "3", "4", "5", "6", "7", "8", "9"}) {
    for (const Shape shape : {Shape::Circle, Shape::Quadrilateral, Shape::Pentagon}) {
      datasets::Rows rows = datasets::figures_of(std::string("3 + 4 * 7 - ") + digit, Alphabet::Inscribed);
      Design misdrawn = *rows[0].back();
      misdrawn.shape = shape;
      misdrawn.fill = Fill::Hollow;
      rows[0].back() = &misdrawn;
      const Reading reading = reader.read(clean_page(rows).picture);
      EXPECT_EQ(reading.program, datasets::text_of(rows)) << name_of(shape);
      if (reading.status != Status::Ok) ++unsure;
    }
  }
  EXPECT_LE(unsure, 2);
}

TEST(Reader, APupilsSyntaxErrorComesOutAsDrawn) {
  for (const Alphabet alphabet : {Alphabet::Inscribed, Alphabet::Plain}) {
    const Reading reading = Reader().read(clean_page("( 4 + * 3", alphabet).picture);
    EXPECT_EQ(reading.program, "( 4 + * 3");
    EXPECT_EQ(reading.status, Status::Ok);
  }
}

TEST(Reader, NamesWhatIsWrongWithAPoorPicture) {
  const Page page = clean_page("3 + 4 * 5");
  EXPECT_THAT(Reader().read(clean_page("3 + 4 * 5", Alphabet::Inscribed, 18).picture),
              has_doubt(Doubt::Kind::TooSmall));
  cv::Mat blurred;
  cv::GaussianBlur(page.picture, blurred, {}, 5);
  EXPECT_THAT(Reader().read(blurred), has_doubt(Doubt::Kind::Blurred));
  for (const float shown : {0.3F, 0.5F, 0.75F}) {
    const cv::Rect2f last = page.truths.back().box;
    EXPECT_EQ(Reader().read(page.picture.colRange(0, cvRound(last.x + shown * last.width))).status, Status::Unsure)
        << shown;
  }
}

TEST(Reader, ObeysItsOptions) {
  const Page page = clean_page("529");
  ReadOptions options;
  std::vector<std::string> stages;
  options.on_stage = [&](std::string_view name, const cv::Mat& picture, double /*milliseconds*/) {
    if (!picture.empty()) stages.emplace_back(name);
  };
  options.separate_digits = true;
  EXPECT_EQ(Reader().read(page.picture, options).program, "5 2 9");
  EXPECT_THAT(stages, testing::ElementsAre("segment", "classify", "order"));
  options.max_figures = 2;
  EXPECT_THAT(Reader().read(page.picture, options), has_doubt(Doubt::Kind::TooManyFigures));
}

}  // namespace
}  // namespace shapelang::vision
