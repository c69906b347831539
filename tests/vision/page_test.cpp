#include "datasets/generator/page.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <opencv2/imgproc.hpp>

#include "vision/classify/classifier.hpp"
#include "vision/image/pose.hpp"
#include "vision/reader.hpp"
#include "vision/segment/view.hpp"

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

cv::Mat turned(const cv::Mat& picture, int quarter_turns) { return Pose{quarter_turns}.applied_to(picture); }

auto has_doubt(Doubt::Kind kind) { return Field(&Reading::doubts, Contains(Field(&Doubt::kind, kind))); }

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

TEST(Reader, TheRoundLettersOfATitleAreNoFigures) {
  Reader reader;
  for (const Alphabet alphabet : {Alphabet::Inscribed, Alphabet::Plain}) {
    for (const char* title : {"ROOM 10", "TO DO", "LOOP ONE"}) {
      cv::Mat page = clean_page("7 + 3 * 5 PRINT", alphabet).picture;
      cv::copyMakeBorder(page, page, 170, 0, 0, 0, cv::BORDER_REPLICATE);
      cv::putText(page, title, {90, 110}, cv::FONT_HERSHEY_SIMPLEX, 3, cv::Scalar::all(40), 3, cv::LINE_AA);
      const Reading reading = reader.read(page);
      EXPECT_EQ(reading.program, "7 + 3 * 5 PRINT") << title;
      EXPECT_EQ(reading.status, Status::Ok) << title;
    }
  }
}

TEST(Reader, TheLooseSideOfAnOutlineIsNeverSurelyABracket) {
  Reader reader;
  for (const int gap : {10, 16, 22}) {
    Page page = clean_page("FOR 3 DO 7 PRINT END");
    cv::copyMakeBorder(page.picture, page.picture, 0, 0, 0, 60, cv::BORDER_REPLICATE);
    const cv::Rect box = page.truths.back().box;
    page.picture(cv::Rect(box.br().x - 12, box.y - 4, 20, box.height + 8)) = page.picture(box.y, box.br().x + 20);
    cv::ellipse(page.picture, {box.br().x + gap - 12, box.y + box.height / 2}, {12, box.height * 6 / 10}, 0, -80, 80,
                cv::Scalar::all(30), 3, cv::LINE_AA);
    const Reading reading = reader.read(page.picture);
    EXPECT_TRUE(reading.status != Status::Ok || reading.program == "FOR 3 DO 7 PRINT END") << reading.program;
  }
  // Beside a whole outline it is the pupil's own slip.
  const Reading slip = reader.read(clean_page("FOR 3 DO 7 PRINT END )").picture);
  EXPECT_EQ(slip.program, "FOR 3 DO 7 PRINT END )");
  EXPECT_EQ(slip.status, Status::Ok);
}

TEST(Classifier, CompletesASemicolonFromItsComma) {
  const Page page = clean_page("7 ; PRINT");
  const cv::Rect2f whole = page.truths.at(1).box;
  const cv::Rect2f comma(whole.x, centre_of(whole).y, whole.width, whole.height / 2);
  const Patch patch = cut_patch(page.picture, make_view(page.picture, 0.4).paper, comma, {}, page.unit);
  const Evidence seen = Classifier(built_in_weights).locate(patch, {{page.unit, page.unit}, patch.strength});
  EXPECT_GT(seen.is(Content::Inscribed), 0.5F);
  EXPECT_NEAR(seen.box.y, whole.y, 0.15 * whole.height);
  EXPECT_NEAR(seen.box.br().y, whole.br().y, 0.15 * whole.height);
}

TEST(Reader, ADarkLineThroughASignNeverSurelyMakesItAnother) {
  Reader reader;
  for (const int width : {3, 5}) {
    for (const char* program : {"X = 5\nX = X - 1", "7 - 2\n8 > 3"}) {
      Page page = clean_page(program);
      const int x = cvRound(centre_of(page.truths.at(1).box).x);
      cv::line(page.picture, {x - 4, 0}, {x + 6, page.picture.rows}, cv::Scalar::all(20), width, cv::LINE_AA);
      const Reading reading = reader.read(page.picture);
      EXPECT_TRUE(reading.status != Status::Ok || reading.program == program) << reading.program;
    }
  }
}

TEST(Reader, FindsALongPlainBoxInARowOfItsOwn) {
  Page page = clean_page("3 + 4", Alphabet::Plain);
  const cv::Rect box(cvRound(page.truths.front().box.x), cvRound(page.truths.front().box.br().y) + 50, 260, 48);
  cv::copyMakeBorder(page.picture, page.picture, 0, 100, 0, 0, cv::BORDER_REPLICATE);
  cv::rectangle(page.picture, box, cv::Scalar::all(30), 2);
  for (const int quarter_turns : {0, 1}) {
    const Reading reading = Reader().read(turned(page.picture, quarter_turns));
    const auto is_long = [&](const Figure& figure) { return long_side(figure.box) > 0.85 * box.width; };
    EXPECT_EQ(std::ranges::count_if(reading.figures, is_long), 1) << reading.program;
  }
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

TEST(Reader, ReadsAMirroredPageInEveryTurnAndSaysHowToSetItUpright) {
  const cv::Mat page = clean_page("FOR 3 DO\n7 - 2 PRINT END").picture;
  Reader reader;
  for (int turns = 0; turns < 4; ++turns) {
    const Pose pose{turns, true};
    const Reading reading = reader.read(pose.applied_to(page));
    EXPECT_EQ(reading.program, "FOR 3 DO\n7 - 2 PRINT END");
    EXPECT_EQ((Pose{reading.quarter_turns, reading.mirrored}), pose.inverse());
  }
}

TEST(Reader, KnowsEveryInscribedToken) {
  Reader reader;
  for (const Design& design : designs()) {
    if (design.alphabet != Alphabet::Inscribed) continue;
    const std::string program = std::string(design.token) + " = 3 PRINT";
    EXPECT_EQ(reader.read(clean_page(program).picture).program, program);
  }
}

TEST(Reader, SquaredPaperAtAnyAngleIsEmpty) {
  cv::Mat3b paper(1500, 1500, cv::Vec3b::all(240));
  for (int at = 0; at < 1500; at += 45) {
    cv::line(paper, {at, 0}, {at, 1500}, {150, 130, 120}, 2);
    cv::line(paper, {0, at}, {1500, at}, {150, 130, 120}, 2);
  }
  Reader reader;
  for (const double degrees : {0.0, 20.0, 45.0}) {
    cv::Mat askew;
    cv::warpAffine(paper, askew, cv::getRotationMatrix2D({750, 750}, degrees, 1), paper.size());
    EXPECT_EQ(reader.read(askew(cv::Rect(250, 250, 1000, 1000))).status, Status::Empty) << degrees;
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

TEST(Reader, FindsSmallFiguresUnderALargeTitle) {
  Reader reader;
  for (const char* title : {"TEST", "MY CODE", "LOOPS"}) {
    cv::Mat sheet;
    cv::copyMakeBorder(clean_page("4 * 3 PRINT", Alphabet::Inscribed, 60).picture, sheet, 1700, 900, 700, 900,
                       cv::BORDER_REPLICATE);
    cv::putText(sheet, title, {200, 500}, cv::FONT_HERSHEY_SIMPLEX, 9, cv::Scalar::all(60), 6, cv::LINE_AA);
    EXPECT_THAT(reader.read(sheet).program, testing::EndsWith("4 * 3 PRINT")) << title;
  }
}

Page photographed_page(const char* program, int seed) {
  Random random(seed);
  return make_page(datasets::figures_of(program, Alphabet::Inscribed),
                   {.unit = 80, .wrong_outlines = 0, .clutter = false, .legible = true}, {}, random);
}

TEST(Reader, ReadsAShortProgramFromCloseUp) {
  Reader reader;
  for (const char* program : {"3 + 4", "9 PRINT", "6 * 7 PRINT"}) {
    for (int seed = 3000; seed < 3020; ++seed) {
      const Page page = photographed_page(program, seed);
      cv::Rect2f drawn;
      for (const auto& truth : page.truths) drawn |= truth.box;
      const cv::Rect frame = box_around(centre_of(drawn), drawn.size() + cv::Size2f(80, 80));
      cv::Mat close_up;
      cv::resize(page.picture(frame & cv::Rect({}, page.picture.size())), close_up, {}, 2.5, 2.5, cv::INTER_CUBIC);
      EXPECT_EQ(reader.read(close_up).program, program) << seed;
    }
  }
}

TEST(Reader, ASmallSheetOnADeskIsNoFigure) {
  Reader reader;
  for (const char* program : {"7", "9 PRINT"}) {
    for (int seed = 3000; seed < 3012; ++seed) {
      cv::Mat desk;
      cv::copyMakeBorder(photographed_page(program, seed).picture, desk, 300, 400, 500, 350, cv::BORDER_CONSTANT,
                         {170, 190, 210});
      EXPECT_EQ(reader.read(desk).program, program) << seed;
    }
  }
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

TEST(Reader, DoubtsAPictureThatWasShakenInAnyDirection) {
  const Page page = clean_page("3 + 4 * 5");
  const int reach = cvRound(0.08F * page.unit);
  Reader reader;
  for (int degrees = 0; degrees < 180; degrees += 15) {
    cv::Mat1f path = cv::Mat1f::zeros(2 * reach + 1, 2 * reach + 1);
    const cv::Point middle(reach, reach);
    const cv::Point half = datasets::direction(degrees * datasets::kPi / 180) * reach;
    cv::line(path, middle - half, middle + half, 1);
    cv::Mat shaken;
    cv::filter2D(page.picture, shaken, -1, path / cv::sum(path)[0]);
    EXPECT_THAT(reader.read(shaken), has_doubt(Doubt::Kind::Blurred)) << degrees;
  }
}

TEST(Reader, TakesNoRowOfBarsAndBracketsForAShakenPicture) {
  for (const Alphabet alphabet : {Alphabet::Inscribed, Alphabet::Plain}) {
    for (const char* program : {"( ( 2 ) )", "2 2 2", "1 - - 1"})
      EXPECT_THAT(Reader().read(clean_page(program, alphabet).picture), testing::Not(has_doubt(Doubt::Kind::Blurred)));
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
