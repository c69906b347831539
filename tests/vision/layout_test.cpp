#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "vision/inference/weights.hpp"
#include "vision/layout/conformity.hpp"
#include "vision/layout/decoder.hpp"
#include "vision/layout/page.hpp"
#include "vision/layout/presence.hpp"
#include "vision/layout/rows.hpp"

namespace shapelang::vision {
namespace {

using testing::ElementsAre;

Decoding decode_row(std::initializer_list<Choices> row) {
  std::vector<Slot> slots;
  for (const Choices& choices : row) slots.push_back({choices});
  return decode(slots);
}

Choices sure(std::string_view token) { return {{std::string(token), 1}}; }

void set(Evidence& evidence, Content content) {
  evidence.content = {};
  evidence.content.at(static_cast<std::size_t>(content)) = 1;
}

/// A clear figure, 100 pixels across.
Mark mark_of(std::string_view token, float x, float y, Alphabet alphabet = Alphabet::Inscribed) {
  const Design& design = *find_design(token, alphabet);
  const cv::Rect2f box(x, y, 100, 100);
  Mark mark{{box, 1}, box, box, {}, {.figure = 1}};
  Evidence& evidence = mark.evidence;
  set(evidence, alphabet == Alphabet::Plain ? Content::Plain : Content::Inscribed);
  evidence.shape.at(static_cast<std::size_t>(design.shape)) = 1;
  evidence.color.at(static_cast<std::size_t>(design.color)) = 1;
  evidence.filled.at(design.fill == Fill::Filled ? 1 : 0) = 1;
  if (alphabet == Alphabet::Plain) {
    evidence.plain = PlainLook{evidence.shape, evidence.color, evidence.filled};
  } else {
    evidence.tokens.emplace(token, 1);
  }
  return mark;
}

std::vector<Mark> row_of(std::initializer_list<const char*> tokens, float y = 100,
                         Alphabet alphabet = Alphabet::Inscribed) {
  std::vector<Mark> marks;
  for (const char* token : tokens) marks.push_back(mark_of(token, 100 + 120.0F * marks.size(), y, alphabet));
  return marks;
}

void cross_out(Mark& mark, float probability = 1) {
  if (probability > 0.5F) set(mark.evidence, Content::CrossedOut);
  mark.presence = {.figure = 1 - probability, .taken_back = probability};
}

Mark writing_at(const cv::Rect2f& box) {
  Mark mark{{box, 0, 1}, box, box, {}, {.writing = 1}};
  set(mark.evidence, Content::Writing);
  return mark;
}

/// With a risk that is the decoder's own doubt, so that these tests do not depend on the weights.
Reading read(const std::vector<Mark>& marks) {
  std::string weights;
  for (const auto& [name, value] : RiskFactors().features()) weights += name + (name == "doubt" ? " 1\n" : " 0\n");
  return PageLayout(marks, {}).reading(RiskModel(weights), 0, {4000, 4000});
}

TEST(Decoder, TheGrammarPicksACloseRival) {
  const Decoding decoding = decode_row({sure("3"), sure("+"), {{">", 0.6}, {"7", 0.4}}});
  EXPECT_EQ(decoding.choices[2][0].token, "7");
  EXPECT_GT(decoding.choices[2][0].probability, 0.95);
}

TEST(Decoder, ItMendsTwoFiguresAtOnce) {
  const Decoding decoding = decode_row({{{")", 0.6}, {"(", 0.4}}, sure("3"), {{"(", 0.6}, {")", 0.4}}});
  EXPECT_EQ(decoding.choices[0][0].token, "(");
  EXPECT_EQ(decoding.choices[2][0].token, ")");
}

TEST(Decoder, AClearFigureKeepsItsSyntaxError) {
  const Decoding decoding = decode_row({sure("3"), sure("+"), {{">", 0.99}, {"7", 0.01}}});
  EXPECT_EQ(decoding.choices[2][0].token, ">");
  EXPECT_LT(decoding.choices[2][0].probability, 0.5);
}

TEST(Decoder, RivalsThatBothFitStayClose) {
  EXPECT_NEAR(decode_row({sure("3"), sure("+"), {{"8", 0.6}, {"9", 0.4}}}).choices[2][0].probability, 0.6, 1e-6);
}

TEST(Decoder, AnUnsetVariableCountsAgainstAReadingUnlessItIsPreset) {
  const std::vector<Slot> slots{{sure("X")}, {{{"%", 0.7}, {"=", 0.3}}}, {sure("5")}};
  EXPECT_EQ(decode(slots).choices[1][0].token, "=");
  EXPECT_EQ(decode(slots, std::vector<std::string>{"X"}).choices[1][0].token, "%");
}

TEST(Decoder, ACrossIsALetterOrASignByItsPlace) {
  const Choices cross{{"*", 0.5}, {"X", 0.5}};
  EXPECT_EQ(decode_row({cross, sure("="), sure("3"), sure(";"), cross, cross, sure("2")}).program, "X = 3 ; X * 2");
}

TEST(Decoder, AConditionIsSeldomJustANumber) {
  const Decoding decoding =
      decode_row({sure("IF"), sure("6"), {{"7", 0.8}, {">", 0.2}}, sure("5"), sure("DO"), sure("END")});
  EXPECT_EQ(decoding.choices[2][0].token, ">");
}

/// `3 + 4 * x`, where x stands in a pentagon and its glyph is a 6 with this probability, and otherwise a 5.
std::vector<Mark> with_a_six_in_a_pentagon(float six) {
  std::vector marks{mark_of("3", 100, 100), mark_of("+", 220, 100), mark_of("4", 340, 100), mark_of("*", 460, 100),
                    mark_of("5", 580, 100)};
  marks.back().evidence.tokens = {{"5", 1 - six}, {"6", six}};
  return marks;
}

TEST(Conformity, TheOutlineSettlesAnUnclearGlyphAndYieldsToAClearOne) {
  EXPECT_EQ(read(with_a_six_in_a_pentagon(0.7F)).program, "3 + 4 * 5");
  const Reading clear = read(with_a_six_in_a_pentagon(0.9999F));
  EXPECT_EQ(clear.program, "3 + 4 * 6");
  EXPECT_EQ(clear.status, Status::Ok);
}

TEST(Conformity, ACrossInABoxIsATimesSignByItsPlaceUnlessItIsGreen) {
  std::vector<Mark> marks = row_of({"8", "X", "7", "+", "5", "%", "3"});
  marks[1].evidence.tokens = {{"*", 0.5F}, {"X", 0.5F}};
  EXPECT_EQ(read(marks).program, "8 X 7 + 5 % 3");
  marks[1].evidence.color = marks[3].evidence.color;
  const Reading black = read(marks);
  EXPECT_EQ(black.program, "8 * 7 + 5 % 3");
  EXPECT_EQ(black.status, Status::Ok);
}

TEST(Conformity, ARareOutlineSaysMoreThanACommonOne) {
  // Two digits in their own polygons show that the page keeps to the key. Two circles show little.
  const auto plus_between = [](const char* digit) {
    std::vector<Mark> marks = row_of({digit, "+", digit});
    for (Mark& mark : marks) mark.evidence.color = {0, 1, 0};
    marks[1].evidence.tokens = {{"4", 0.97F}, {"+", 0.03F}};
    return Conformity(find_rows(marks).at(0).marks).tokens(marks[1]).at("+");
  };
  EXPECT_GT(plus_between("8"), 0.5);
  EXPECT_LT(plus_between("1"), 0.5);
}

TEST(Conformity, OutlinesHaveNoSayOnAPageThatIgnoresTheKey) {
  std::vector<Mark> marks = with_a_six_in_a_pentagon(0.9F);
  for (Mark& mark : marks) mark.evidence.shape = marks.back().evidence.shape;
  EXPECT_EQ(read(marks).program, "3 + 4 * 6");
}

TEST(Conformity, AGlyphInAnothersOutlineCostsMoreOnlyOnAPageThatKeepsToTheKey) {
  const auto extra_cost = [](std::vector<Mark> marks) {
    const double as_drawn = Conformity(find_rows(marks).at(0).marks).cost();
    marks.back().evidence.tokens = {{"<", 1}};
    return Conformity(find_rows(marks).at(0).marks).cost() - as_drawn;
  };
  std::vector<Mark> marks = row_of({"3", "*", "8", "+", "5", "%", "7"});
  EXPECT_GT(extra_cost(marks), 5);
  for (Mark& mark : marks) {
    mark.evidence.shape = marks[3].evidence.shape;
    mark.evidence.color = marks[3].evidence.color;
  }
  EXPECT_NEAR(extra_cost(marks), 0, 0.5);
}

std::vector<Mark> weighed(std::vector<Mark> marks) {
  for (Mark& mark : marks) {
    if (!mark.is_figure()) continue;
    mark.evidence.box = mark.box;
    mark.evidence.geometry.strength = 0.5F;
    mark.presence = presence_alone(mark);
  }
  keep_best_of_rivals(marks);
  PresenceModel(built_in_weights("presence.onnx")).weigh(marks);
  return marks;
}

TEST(Presence, ALoneFigureOnAPageOfWritingIsNeverSure) {
  std::vector marks{mark_of("2", 100, 100)};
  EXPECT_EQ(read(weighed(marks)).status, Status::Ok);
  for (int line = 0; line < 12; ++line) marks.push_back(writing_at({100, 400.0F + 150 * line, 400, 80}));
  EXPECT_NE(read(weighed(marks)).status, Status::Ok);
}

TEST(Presence, OutlinesMayOverlapButNoWordIsReadTwice) {
  for (const auto& [width, figures] : {std::pair(50.0F, 2U), {90.0F, 1U}}) {
    std::vector<Mark> marks{mark_of("PRINT", 100, 100), mark_of("PRINT", 160, 100)};
    for (Mark& mark : marks) mark.evidence.written = box_around(centre_of(mark.box), {width, 40});
    keep_best_of_rivals(marks);
    EXPECT_EQ(marks.size(), figures);
  }
}

TEST(Presence, ABoxThatIsTooLongDoesNotSwallowItsNeighbour) {
  for (const auto& [token, figures] : {std::pair("J", 2U), {";", 2U}, {")", 1U}}) {
    std::vector<Mark> marks{mark_of("WHILE", 100, 100), mark_of(token, 280, 100)};
    marks[0].box.width = 260;
    marks[1].found.figure_score = 0.5F;
    keep_best_of_rivals(marks);
    EXPECT_EQ(marks.size(), figures) << token;
  }
}

TEST(Presence, AFaintBracketCountsInARowAndNotFarFromIt) {
  const auto presence_at = [](cv::Point2f place) {
    std::vector<Mark> marks = row_of({"(", "3", "+", "4", ")", "*", "7"});
    for (const std::size_t bracket : {0, 4}) marks[bracket].box = box_around(centre_of(marks[bracket].box), {30, 100});
    Mark& faint = marks[4];
    faint.box = faint.found.box = faint.box + place;
    faint.found.figure_score = 0.3F;
    faint.evidence.content = {0.7F, 0, 0, 0, 0, 0.3F};
    const cv::Rect2f box = faint.box;
    marks = weighed(marks);
    return std::ranges::find(marks, box, &Mark::box)->presence.figure;
  };
  EXPECT_GT(presence_at({}), 0.5F);
  EXPECT_LT(presence_at({700, 600}), 0.1F);
}

TEST(Risk, ManyFairlySureFiguresMakeAnUnsurePage) {
  std::vector<Mark> marks = row_of({"3", "+", "3", "+", "3", "+", "3", "+", "3"});
  const auto blur = [&](std::size_t index) { marks[index].evidence.tokens = {{"+", 0.9F}, {">", 0.1F}}; };
  // The threshold is chosen for the shipped weights, so the status is judged with them.
  const auto shipped = [&] {
    return PageLayout(marks, {}).reading(RiskModel(built_in_weights("risk.txt")), 0, {4000, 4000});
  };
  blur(1);
  EXPECT_EQ(shipped().status, Status::Ok);
  for (const std::size_t index : {3, 5, 7}) blur(index);
  EXPECT_NEAR(read(marks).risk, 0.237, 0.01);
  const Reading reading = shipped();
  ASSERT_EQ(reading.status, Status::Unsure);
  EXPECT_EQ(reading.doubts[0].kind, Doubt::Kind::CloseCall);
}

TEST(Risk, TracesOfDoubtDoNotAddUpOverALongPage) {
  RiskFactors factors;
  for (int figure = 0; figure < 100; ++figure) factors.add_figure(0.995);
  EXPECT_LT(factors.doubt, 0.05);
}

TEST(TakenBack, ACrossedOutFigureIsListedAndLeavesNoGap) {
  std::vector<Mark> marks = row_of({"6", "5", "7", "+", "1"});
  cross_out(marks[1]);
  const Reading reading = read(marks);
  EXPECT_EQ(reading.program, "67 + 1");
  EXPECT_EQ(reading.status, Status::Ok);
  ASSERT_EQ(reading.ignored.size(), 1U);
  EXPECT_EQ(reading.ignored[0].box, cv::Rect(220, 100, 100, 100));
}

TEST(TakenBack, TheFaintestTraceLeavesNoGapEither) {
  std::vector<Mark> marks = row_of({"6", "5", "7", "+", "1"});
  set(marks[1].evidence, Content::RubbedOut);
  marks[1].presence = {.taken_back = 0.2F, .nothing = 0.8F};
  EXPECT_EQ(read(marks).program, "67 + 1");
}

TEST(TakenBack, AFigureThatHidesTheLineGoesWithItsRow) {
  std::vector<Mark> marks = row_of({"4", "+", "2", "*", "3", "PRINT"});
  for (Mark& mark : marks) cross_out(mark, &mark == &marks[2] ? 0.1F : 0.99F);
  marks.push_back(mark_of("9", 100, 300));
  const Reading reading = read(marks);
  EXPECT_EQ(reading.program, "9");
  EXPECT_EQ(reading.figures[0].row, 0);
  EXPECT_EQ(reading.status, Status::Ok);
  EXPECT_EQ(reading.ignored.size(), 6U);
}

TEST(TakenBack, AMarkThatMayStandIsShownAsADoubt) {
  std::vector<Mark> marks = row_of({"6", "5", "+", "1"});
  cross_out(marks[1], 0.6F);
  const Reading reading = read(marks);
  EXPECT_EQ(reading.program, "65 + 1");
  ASSERT_EQ(reading.doubts.size(), 1U);
  EXPECT_EQ(reading.figures[1].alternatives[0].token, kNoToken);
}

TEST(TakenBack, AScribbleAmongPlainFiguresIsADoubt) {
  std::vector<Mark> marks = row_of({"6", "5", "+", "1"}, 100, Alphabet::Plain);
  cross_out(marks[1]);
  EXPECT_EQ(read(marks).status, Status::Unsure);
}

TEST(Rows, InkOfTheProgramIsADoubtEvenInARowOfItsOwn) {
  std::vector<Mark> marks = row_of({"6", "+", "1"});
  marks.push_back(writing_at({100, 260, 100, 100}));
  EXPECT_EQ(read(marks).program, "6 + 1");
  marks.back().has_program_ink = true;  // As a title's letter may.
  EXPECT_EQ(read(marks).program, "6 + 1");
  marks.back().is_only_ink = true;
  EXPECT_EQ(read(marks).program, "6 + 1\n?");
}

TEST(Rows, SmallWritingIsADoubtBetweenFiguresButNotBeforeThem) {
  std::vector<Mark> marks{mark_of("6", 100, 100), mark_of("1", 260, 100), writing_at({40, 135, 30, 30})};
  EXPECT_EQ(read(marks).program, "61");
  marks.push_back(writing_at({215, 135, 30, 30}));
  EXPECT_EQ(read(marks).program, "6 ? 1");
}

TEST(Rows, ADoubtfulMarkHasARowOfItsOwnUnlessItLiesInAWord) {
  std::vector<Mark> marks = row_of({"6", "+", "1"});
  marks.push_back(mark_of("7", 100, 260));
  marks.back().presence = {.figure = 0.4F, .writing = 0.6F};
  EXPECT_EQ(read(marks).status, Status::Unsure);
  marks.push_back(writing_at({210, 260, 200, 100}));
  const Reading reading = read(marks);
  EXPECT_EQ(reading.program, "6 + 1");
  EXPECT_EQ(reading.status, Status::Ok);
}

TEST(Insertions, AFigureOverOrUnderACrossedOutOneTakesItsPlaceInDoubt) {
  for (const float y : {180.0F, 420.0F}) {
    for (const std::size_t place : {0U, 2U}) {
      std::vector<Mark> marks = row_of({"6", "+", "6"}, 300);
      cross_out(marks[place]);
      marks.push_back(mark_of("7", marks[place].box.x + 15, y));
      const Reading reading = read(marks);
      EXPECT_EQ(reading.program, place == 0 ? "7 + 6" : "6 + 7");
      ASSERT_EQ(reading.doubts.size(), 1U);
      EXPECT_EQ(reading.doubts[0].kind, Doubt::Kind::UnclearRow);
      EXPECT_EQ(reading.doubts[0].figure, place);
    }
  }
}

TEST(Insertions, OneThatIsLevelWithTheRowBeforeLeavesIt) {
  std::vector<Mark> marks = row_of({"6", "+", "1", "*", "6"}, 260);
  cross_out(marks[4]);
  std::ranges::copy(row_of({"2", "PRINT"}), std::back_inserter(marks));
  marks.push_back(mark_of("7", marks[4].box.x, 145));
  const Reading reading = read(marks);
  EXPECT_EQ(reading.program, "2 PRINT\n6 + 1 * 7");
  EXPECT_EQ(reading.status, Status::Unsure);
}

TEST(Insertions, AForgottenFigureOverAGapGoesThereInDoubt) {
  std::vector<Mark> marks = row_of({"6", "1", "PRINT"}, 300);
  marks.push_back(mark_of("+", 160, 180));
  const Reading reading = read(marks);
  EXPECT_EQ(reading.program, "6 + 1 PRINT");
  EXPECT_EQ(reading.status, Status::Unsure);
}

TEST(Insertions, ShortRowsStayRows) {
  std::vector<Mark> marks = row_of({"FOR", "IF", "1", "DO"});
  cross_out(marks[0]);
  marks.push_back(mark_of("ELSE", 100, 240));
  marks.push_back(mark_of("5", 240, 380));
  std::ranges::copy(row_of({"6", "PRINT", "END"}, 520), std::back_inserter(marks));
  const Reading reading = read(marks);
  EXPECT_EQ(reading.program, "IF 1 DO\nELSE\n5\n6 PRINT END");
  EXPECT_EQ(reading.status, Status::Ok);
}

TEST(Insertions, TheNextTryUnderAStruckRowIsARow) {
  std::vector<Mark> marks = row_of({"6", "+", "1"});
  for (Mark& mark : marks) cross_out(mark);
  marks.push_back(mark_of("7", 100, 240));
  EXPECT_EQ(read(marks).status, Status::Ok);
}

TEST(Rows, MaySlopeAndSag) {
  std::vector<Mark> marks;
  for (int i = 0; i < 9; ++i) {
    const float y = 200 + 12 * i + 2.5F * (i - 4) * (i - 4);
    marks.push_back(mark_of(i % 2 == 0 ? "5" : "*", 100 + 120 * i, y + 150));
    marks.push_back(mark_of(i % 2 == 0 ? "1" : "+", 100 + 120 * i, y));
  }
  EXPECT_EQ(read(marks).program, "1 + 1 + 1 + 1 + 1\n5 * 5 * 5 * 5 * 5");
}

TEST(Rows, MayWanderByMoreThanTheSpaceBetweenThem) {
  cv::RNG random(1);
  for (int page = 0; page < 200; ++page) {
    std::vector<Mark> marks;
    const float phase = random.uniform(0.0F, 6.3F);
    for (int i = 0; i < 9; ++i) {
      const float y = 200 + 45 * std::sin(phase + 0.7F * i);
      marks.push_back(mark_of(i % 2 == 0 ? "1" : "+", 100 + 120 * i, y + random.uniform(-15, 15)));
      if (i < 7) marks.push_back(mark_of(i % 2 == 0 ? "5" : "*", 130 + 120 * i, y + 150 + random.uniform(-15, 15)));
    }
    ASSERT_EQ(read(marks).program, "1 + 1 + 1 + 1 + 1\n5 * 5 * 5 * 5") << page;
  }
}

TEST(Rows, FiguresOfAnySizeMayStandOnOneLine) {
  std::vector<Mark> marks;
  float x = 100;
  for (const auto& [token, size] : {std::pair{"6", 60.0F}, {"*", 200}, {"7", 50}, {"+", 100}, {"1", 190}}) {
    marks.push_back(mark_of(token, x, 0));
    marks.back().box = marks.back().shown = {x, 400 - size, size, size};
    x += size + 20;
  }
  const Reading reading = read(marks);
  EXPECT_EQ(reading.program, "6 * 7 + 1");
  EXPECT_EQ(reading.status, Status::Ok);
}

TEST(Rows, AStepAtTheEndIsInTheRowOrInDoubtOrARowOfItsOwn) {
  const auto with_last_at = [](float y) {
    std::vector<Mark> marks = row_of({"6", "+", "1"}, 300);
    marks.push_back(mark_of("PRINT", 460, y));
    return read(marks);
  };
  for (const float y : {225.0F, 375.0F}) {
    EXPECT_EQ(with_last_at(y).program, "6 + 1 PRINT");
    EXPECT_EQ(with_last_at(y).status, Status::Ok);
  }
  for (const float y : {200.0F, 400.0F}) EXPECT_EQ(with_last_at(y).status, Status::Unsure);
  EXPECT_EQ(with_last_at(440).program, "6 + 1\nPRINT");
  EXPECT_EQ(with_last_at(440).status, Status::Ok);
}

TEST(Rows, AnUnreadableMarkCountsOnlyInARow) {
  std::vector marks{mark_of("3", 100, 400), mark_of("4", 340, 400), writing_at({100, 100, 400, 80})};
  EXPECT_EQ(read(marks).status, Status::Ok);
  marks.push_back(writing_at({225, 410, 90, 80}));
  const Reading reading = read(marks);
  EXPECT_EQ(reading.program, "3 ? 4");
  ASSERT_EQ(reading.doubts.size(), 1U);
  EXPECT_EQ(reading.doubts[0].figure, 1U);
}

TEST(Rows, ALoneStrokeFarFromTheProgramIsListed) {
  const Reading reading = read({mark_of("-", 100, 100, Alphabet::Plain), mark_of("7", 100, 700)});
  EXPECT_EQ(reading.program, "7");
  ASSERT_EQ(reading.ignored.size(), 1U);
  EXPECT_EQ(reading.ignored[0].reason, Ignored::Reason::Stray);
}

TEST(Rows, DigitsPartAtAGapThatIsWideForTheirRow) {
  const auto gaps = [](std::initializer_list<std::pair<float, bool>> figures) {
    std::vector<Placed> row;
    for (const auto& [x, digit] : figures) row.push_back({{x, 0, 100, 100}, digit});
    return wide_gaps(row);
  };
  EXPECT_THAT(gaps({{0, true}, {190, true}}), ElementsAre(false, false));
  EXPECT_THAT(gaps({{0, true}, {210, true}, {420, true}}), ElementsAre(false, true, true));
  EXPECT_THAT(gaps({{0, true}, {210, true}, {330, false}}), ElementsAre(false, true, false));
  EXPECT_THAT(gaps({{0, true}, {210, true}, {420, false}}), ElementsAre(false, false, false));
}

TEST(Choices, ARingFarThickerThanTheOtherStrokesIsAOne) {
  std::vector marks{mark_of("0", 100, 100, Alphabet::Plain), mark_of("0", 220, 100, Alphabet::Plain),
                    mark_of(">", 340, 100, Alphabet::Plain), mark_of("0", 460, 100, Alphabet::Plain)};
  for (Mark& mark : marks) {
    mark.evidence.geometry.pixels = 100;
    mark.evidence.geometry.stroke = 0.03F;
  }
  marks[0].evidence.geometry.stroke = 0.12F;
  EXPECT_EQ(read(marks).program, "10 > 0");
}

TEST(Choices, AShortBracketThatClosesNothingMayBeASemicolon) {
  std::vector<Mark> marks = row_of({"3", ")", "4"});
  EXPECT_EQ(read(marks).status, Status::Ok);
  marks[1].box = box_around(centre_of(marks[1].box), {20, 55});
  const Reading reading = read(marks);
  EXPECT_EQ(reading.status, Status::Unsure);
  EXPECT_EQ(reading.figures.at(1).alternatives.at(0).token, ";");
}

TEST(Choices, AShortBracketIsDoubtedOnlyWhereItIsAnError) {
  for (const auto& [last, status] : {std::pair("5", Status::Unsure), {")", Status::Ok}}) {
    std::vector<Mark> marks = row_of({"3", "+", "(", "4", last});
    marks[2].box = box_around(centre_of(marks[2].box), {20, 0.75F * marks[2].box.height});
    EXPECT_EQ(read(marks).status, status) << last;
  }
}

TEST(Choices, AStrokeWithNoOutlineIsLikelierABarThanAMinusInABox) {
  std::vector<Mark> marks = row_of({"2", "9", "+", "3"}, 100, Alphabet::Plain);
  Evidence& stroke = marks[0].evidence;
  stroke.content = {0.97F, 0.03F};
  stroke.tokens = {{"-", 1}};
  stroke.shape = {};
  stroke.shape.at(static_cast<std::size_t>(Shape::None)) = 1;
  EXPECT_EQ(read(marks).program, "29 + 3");
}

TEST(Choices, AFigureThatMeansNothingIsUnreadable) {
  std::vector marks{mark_of("3", 100, 100, Alphabet::Plain), mark_of("8", 220, 100, Alphabet::Plain)};
  marks[1].evidence.plain = PlainLook{marks[1].evidence.shape, {0, 0, 1}, {1, 0}};
  EXPECT_EQ(read(marks).program, "3 ?");
}

}  // namespace
}  // namespace shapelang::vision
