#include "cli/grading/formats/spec.hpp"

#include <gmock/gmock.h>

#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/settings.hpp"
#include "cli/grading/sheets/layout.hpp"
#include "vision/sheet/stamp.hpp"

namespace shapelang::cli::grading {
namespace {

using testing::HasSubstr;
using enum Verdict;

constexpr Marker kMarker{kAnswerSteps, Locale()};
const std::string kHead = "[[exercise]]\nprompt = 'Do it.'\n";

Exercise exercise_with(const std::string& lines) { return parse_spec(kHead + lines, kMarker).exercises.at(0); }

Verdict verdict_of(const std::string& program, const std::string& lines) {
  return kMarker.mark(program, exercise_with(lines)).verdict;
}

Worksheet worksheet_of(const std::string& text) { return Worksheet(parse_spec(text, kMarker)); }

std::string complaint_about(const std::string& text) {
  try {
    worksheet_of(text);
  } catch (const Mistake& mistake) {
    return mistake.explained(Locale());
  }
  return "nothing";
}

TEST(Marking, GivesThePointsToAnyProgramThatDoesTheJob) {
  for (const char* program : {"FOR 3 DO 10 PRINT END", "10 PRINT PRINT PRINT", "FOR 3 ( PRINT 2 * 5 )"}) {
    EXPECT_EQ(verdict_of(program, "output = [10, 10, 10]"), Correct) << program;
    EXPECT_EQ(verdict_of(program, "solution = 'FOR 3 DO 10 PRINT END'"), Correct) << program;
  }
  EXPECT_EQ(verdict_of("FOR 4 DO 10 PRINT END", "output = [10, 10, 10]"), Wrong);
}

TEST(Marking, TellsPrintingFromLeavingAResult) {
  EXPECT_EQ(verdict_of("9 + 8", "result = 17"), Correct);
  EXPECT_EQ(verdict_of("9 + 8 PRINT", "result = 17"), Correct);
  EXPECT_EQ(verdict_of("9 + 8 PRINT", "solution = '17'"), Correct);
  EXPECT_EQ(kMarker.mark("9 + 8", exercise_with("output = 17")).reason, "It prints nothing and should print 17.");
  EXPECT_EQ(verdict_of("1 PRINT ; 3", "output = [1]\nresult = 2"), Wrong);
}

TEST(Marking, HoldsAnswersToTheRules) {
  EXPECT_EQ(verdict_of("9 + 8", "result = 17\nrequires = ['×']"), Wrong);
  EXPECT_EQ(verdict_of("2 * 8 + 1", "result = 17\nrequires = ['×']"), Correct);
  EXPECT_EQ(verdict_of("17", "result = 17\nforbids = [17]"), Wrong);
  EXPECT_EQ(verdict_of("17", "result = 17\nforbids = ['7']"), Wrong);
  EXPECT_EQ(verdict_of("170 / 10", "result = 17\nforbids = [17]"), Correct);
  EXPECT_EQ(verdict_of("10 +\n7", "result = 17\nmax_figures = 4"), Correct);
  EXPECT_EQ(verdict_of("10 + 7", "result = 17\nmax_figures = 3"), Wrong);
}

TEST(Marking, KnowsEveryFigure) {
  const std::string rules =
      "requires = ['≤', 'w']\nforbids = ['<', 'DEF']\n[[exercise.case]]\nw = 3\nZ = 3\nresult = 1";
  EXPECT_EQ(verdict_of("W <= Z", rules), Correct);
  EXPECT_EQ(verdict_of("W >= Z", rules), Wrong);
  EXPECT_EQ(verdict_of("123457 % 10", "result = 7\nforbids = [7]"), Wrong);
}

TEST(Marking, CountsANumberInOneOutlineAsOneFigure) {
  const Exercise exercise = exercise_with("result = 20\nmax_figures = 3");
  using Drawn = std::vector<std::string>;
  EXPECT_EQ(kMarker.mark("10 + 10", exercise, Drawn{"10", "10"}).verdict, Correct);
  EXPECT_EQ(kMarker.mark("10 + 10", exercise, Drawn{"10"}).reason, "It has 4 figures, and may have 3.");
}

TEST(Marking, RunsEveryCaseSoThatAConstantFails) {
  const std::string cases = "solution = 'N * 2'\n[[exercise.case]]\nN = 4\n[[exercise.case]]\nn = -15";
  EXPECT_EQ(verdict_of("N + N", cases), Correct);
  EXPECT_EQ(verdict_of("- N * - 2", cases), Correct);
  EXPECT_EQ(verdict_of("N = 4 ; N * 2", cases), Wrong);
  EXPECT_EQ(kMarker.mark("8", exercise_with(cases)).reason, "With N = -15: It gives 8 and should give -30.");
  EXPECT_EQ(verdict_of("A - B", "[[exercise.case]]\nA = 5\nB = 3\nresult = 2"), Correct);
}

TEST(Marking, EndsRunawayProgramsAsErrors) {
  for (const char* program : {"WHILE 1 DO END", "WHILE 1 DO 1 PRINT END", "WHILE 1 DO 1 ; 1 ; 1 END", "1 / 0", "1 +"}) {
    const Mark mark = kMarker.mark(program, exercise_with("result = 1"));
    EXPECT_EQ(mark.verdict, Error) << program;
    EXPECT_LT(mark.output.size(), 300) << program;
  }
}

TEST(Marking, TruncatesWhereTheSpecSaysSo) {
  EXPECT_EQ(verdict_of("7 // 2", "result = 4"), Correct);
  EXPECT_EQ(
      kMarker.mark("7 // 2", parse_spec("truncate = true\n" + kHead + "result = 3", kMarker).exercises[0]).verdict,
      Correct);
}

TEST(Marking, ReadsPointsAsBareNumbersOnly) {
  EXPECT_EQ(parse_points("1.25"), Points{125});
  EXPECT_EQ(parse_points(".5"), Points{50});
  for (const char* text : {"", " 1", "1 ", "+1", "-1", "1,5", "1.234", "1e", "nan", "0x1", "1001"})
    EXPECT_EQ(parse_points(text), std::nullopt) << text;
}

TEST(Spec, ReportsEachMistakeWithItsLine) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {kHead + "result = ", "line 3: This line cannot be understood"},
      {kHead + "result = 1\nforbid = ['+']", "line 4: forbid means nothing here"},
      {kHead + "result = '1'", "line 3: The value of result"},
      {kHead + "result = 1\npoints = '1.5'", "no quotes round them"},
      {kHead + "output = ['1']", "no quotes round them"},
      {"```toml\n" + kHead + "result = 'one'\n```", "line 4: The value of result"},
      {kHead + "output = [1, 2.5]", "line 3: The value of output"},
      {kHead + "result = 1\n\nrequires = ['LOOP']", "line 5: The value of requires"},
      {kHead + "result = 1\npoints = -1", "line 4: The value of points"},
      {kHead + "result = 1\npoints = nan", "line 4: The value of points"},
      {kHead + "result = 1\nrows = 11", "line 4: The value of rows"},
      {kHead + "result = 1\nrequires = ['+']\nforbids = ['+']", "line 5: + is both"},
      {kHead + "solution = '1 +'", "line 3: The solution would not earn the points. Something is missing"},
      {kHead + "result = 2\nsolution = '1'", "line 4: The solution would not earn the points. It gives 1"},
      {kHead + "solution = '1'\nrequires = ['FOR']", "line 3: The solution would not earn the points. It must use FOR"},
      {kHead + "solution = 'N'\n[[exercise.case]]\nO = 1", "line 5: O means nothing here"},
      {kHead + "[[exercise.case]]\nN = 1\nresult = 1\n[[exercise.case]]\nN = 2", "line 6: Nothing here says"},
      {"\n" + kHead, "line 2: Nothing here says"},
      {"title = 'A'\n[[exercise]]\nresult = 1", "line 2: This exercise has no prompt"},
      {"title = 'A'", "no exercises"},
      {"version = 3\nnew = 1", "line 1: This is of version 3"},
      {"code = 'L00PS'\n" + kHead + "result = 1", "line 1: The value of code"},
      {"[[exercise]]\nresult = 1\nrows = 10\nprompt = '" + std::string(400, 'x') + "'",
       "line 1: This exercise does not fit"},
      {std::string(1, 'a') +
           [] {
             std::string key;
             for (int dot = 0; dot < 100'000; ++dot) key += ".a";
             return key;
           }() +
           " = 1",
       "line 1: This line cannot"}};
  for (const auto& [text, complaint] : mistakes) EXPECT_THAT(complaint_about(text), HasSubstr(complaint));
}

TEST(Spec, MayBePastedFromAChat) {
  const Spec spec = parse_spec("\n```toml\n" + kHead + "result = 17\n```\n", kMarker);
  EXPECT_EQ(spec.exercises.at(0).cases.at(0).expected.result, 17);
}

TEST(Spec, KeepsItsCodeWhileOnlyTheMarkingChanges) {
  const Worksheet printed = worksheet_of(kHead + "result = 1");
  const Worksheet remarked = worksheet_of("# A note\n" + kHead + "output = [2]\npoints = 3\nforbids = ['+']");
  EXPECT_EQ(remarked.code + remarked.layout_code, printed.code + printed.layout_code);
  EXPECT_NE(worksheet_of("[[exercise]]\nprompt = 'Do that.'\nresult = 1").code, printed.code);
  EXPECT_NE(worksheet_of(kHead + "result = 1\nrows = 3").layout_code, printed.layout_code);
}

// Sheets that are in school bags now must still be marked after any later change to the program.
TEST(Spec, PrintsVersionOneAsItAlwaysHas) {
  const Worksheet worksheet =
      worksheet_of("title = 'Título'\n" + kHead + "result = 1\n" + kHead + "result = 1\nrows = 9");
  EXPECT_EQ(worksheet.code + '-' + worksheet.layout_code, "N27EMH-Y1");
  const std::vector<PageLayout>& pages = worksheet.pages(vision::Paper::A4);
  ASSERT_EQ(pages.size(), 2);
  EXPECT_EQ(pages[0].boxes(), std::vector{cv::Rect2f(17, 45, 176, 38)});
  EXPECT_EQ(pages[1].boxes(), std::vector{cv::Rect2f(17, 45, 176, 164)});
  using vision::sheet::Corner;
  EXPECT_EQ(vision::sheet::place_of(Corner::BottomRight, vision::Paper::A4), cv::Rect2f(178, 272, 15, 15));
  EXPECT_EQ(vision::sheet::payload_of({{"ABC123", "XY", vision::Paper::Letter, 2, false, "007"}, Corner::TopRight}),
            "S1ABC123XYF02R007");
}

}  // namespace
}  // namespace shapelang::cli::grading
