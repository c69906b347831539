// The ready course, through the rules that mark a class.
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <map>
#include <regex>
#include <set>
#include <sstream>

#include "cli/grading/sheets/layout.hpp"

namespace shapelang::cli::grading {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kFiguresInARow = 11;
const Marker kMarker{.max_steps = 1'000'000};
const fs::path kCourse = SHAPELANG_SOURCE_DIR "/datasets/course";

/// What pupils may draw for one exercise, besides its solution.
struct Answers {
  std::string also_right;
  std::vector<std::string> wrong;  ///< Slips, and ways round the work. Each of them runs.
};

const std::map<std::string, std::vector<Answers>> kAnswers{
    {"1-sums",
     {{"PRINT 7", {"7", "1 PRINT"}},
      {"PRINT 5 + 8", {"13 PRINT", "8 + 5", "6 + 7 PRINT", "8 + 5 ; 13 PRINT"}},
      {"PRINT 20 - 6", {"14 PRINT", "6 - 20 PRINT", "15 - 1 PRINT"}},
      {"8 * 7 PRINT", {"56 PRINT", "7 + 8 PRINT", "56 * 1 PRINT"}},
      {"44 - 4 * 4 - 4 PRINT", {"24 PRINT", "4 * 6 PRINT", "4 * 4 + 4 PRINT"}}}},
    {"2-letters",
     {{"PRINT 1 + N", {"10 PRINT", "N PRINT", "N = 9 ; N + 1 PRINT"}},
      {"B * A PRINT", {"12 PRINT", "A + B PRINT"}},
      {"PRINT A % B", {"A / B PRINT", "B % A PRINT", "A - B PRINT"}},
      {"A * 2 + B * 2 PRINT", {"A + B * 2 PRINT", "14 PRINT"}},
      {"PRINT ( C + B + A ) / 3", {"A + B + C / 3 PRINT", "A / 3 + B / 3 + C / 3 + 1 PRINT"}}}},
    {"3-loops",
     {{"FOR 6 ( PRINT 5 )", {"FOR 5 DO 6 PRINT END", "5 PRINT PRINT PRINT PRINT PRINT PRINT"}},
      {"A ; FOR N DO PRINT END", {"FOR A DO N PRINT END", "A PRINT A PRINT A PRINT"}},
      {"FOR N ( PRINT 1 ; PRINT 2 )", {"FOR N DO 1 PRINT END FOR N DO 2 PRINT END", "FOR N DO 12 PRINT END"}},
      {"FOR N ( 0 PRINT ) PRINT 1", {"FOR N DO 0 PRINT 1 PRINT END", "0 PRINT 0 PRINT 1 PRINT"}},
      {"FOR B ( FOR A ( 1 PRINT ) 0 PRINT )",
       {"FOR A DO FOR B DO 1 PRINT END 0 PRINT END", "FOR B DO FOR A DO 1 PRINT END END 0 PRINT"}}}},
    {"4-conditions",
     {{"IF B < A DO 1 PRINT ELSE 0 PRINT END", {"A < B PRINT", "A >= B PRINT", "A > 4 PRINT"}},
      {"IF N <= 9 DO PRINT N END", {"N PRINT", "IF N <= 10 DO N PRINT END", "IF N < 9 DO N PRINT END"}},
      {"IF A < B DO A = B END A PRINT", {"A PRINT", "IF A > B DO A PRINT END B PRINT"}},
      {"IF N % 2 DO 0 ELSE N / 2 END PRINT", {"N / 2 PRINT", "IF N % 2 == 0 DO N / 2 PRINT END"}},
      {"( N > 4 ) * 3 + ( N > 11 ) * 3 PRINT",
       {"IF N < 12 DO 3 PRINT ELIF N < 5 DO 0 PRINT ELSE 6 PRINT END",
        "IF N <= 5 DO 0 PRINT ELIF N <= 12 DO 3 PRINT ELSE 6 PRINT END"}}}},
    {"5-variables",
     {{"C = B + A ; C ** 2 PRINT", {"( A + B ) ** 2 PRINT", "C = 5 ; C * C PRINT"}},
      {"FOR 2 DO N = N + N ; N PRINT END", {"N * 2 PRINT N * 4 PRINT", "N = N * 2 ; N PRINT N PRINT"}},
      {"WHILE N DO N PRINT N = N - 1 END", {"3 PRINT 2 PRINT 1 PRINT", "FOR N DO N = N - 1 ; N PRINT END"}},
      {"A = 1 FOR 10 DO A * N PRINT A = A + 1 END", {"FOR 10 DO N PRINT N = N + N END", "FOR 10 DO N PRINT END"}},
      {"N * ( N + 1 ) / 2 PRINT", {"A = 0 FOR N DO A = A + N END A PRINT", "N * 2 PRINT"}}}},
    {"6-while",
     {{"WHILE N >= 1 ( N PRINT N = N - 3 )",
       {"WHILE N >= 0 DO N PRINT N = N - 3 END", "WHILE N > 0 DO N = N - 3 ; N PRINT END"}},
      {"A = 0 WHILE 2 ** A < N DO 2 ** A PRINT A = A + 1 END",
       {"A = 1 WHILE A <= N DO A PRINT A = A * 2 END", "1 PRINT 2 PRINT 4 PRINT 8 PRINT"}},
      {"N = 0 WHILE A > 0 DO A = A - B ; N = N + 1 END N PRINT",
       {"A / B PRINT", "N = 0 WHILE N * B <= A DO N = N + 1 END N PRINT"}},
      {"A = 0 WHILE A < N DO A = A + 1 IF N % A < 1 DO A PRINT END END",
       {"1 PRINT N PRINT", "A = 1 WHILE A < N DO IF N % A == 0 DO A PRINT END A = A + 1 END"}},
      {"A = 0 ; B = 1 FOR N DO B PRINT B = A + B ; A = B - A END",
       {"A = 1 ; B = 1 FOR N DO A PRINT A = B ; B = A + B END", "1 PRINT PRINT 2 PRINT 3 PRINT 5 PRINT"}}}},
};

fs::path path_of(const std::string& language, const std::string& name) { return kCourse / language / (name + ".toml"); }

std::string without_words(const fs::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return std::regex_replace(text.str(), std::regex("(title|prompt) = .*"), "");
}

TEST(Course, HasTheSameExercisesInBothLanguages) {
  std::set<fs::path> expected;
  for (const auto& [name, answers] : kAnswers) {
    expected.insert({path_of("en", name), path_of("es", name)});
    EXPECT_EQ(without_words(path_of("en", name)), without_words(path_of("es", name)));
  }
  std::set<fs::path> found;
  for (const fs::path& path : fs::recursive_directory_iterator(kCourse)) {
    if (path.extension() == ".toml") found.insert(path);
  }
  EXPECT_EQ(found, expected);
}

TEST(Course, MarksRightAnswersRightAndWrongOnesWrong) {
  for (const auto& [name, answers] : kAnswers) {
    const std::vector<Exercise> exercises = load_worksheet(path_of("en", name), kMarker).spec.exercises;
    ASSERT_EQ(exercises.size(), answers.size()) << name;
    for (std::size_t index = 0; index < answers.size(); ++index) {
      const auto verdict = [&](const std::string& answer) {
        return name_of(kMarker.mark(answer, exercises[index]).verdict);
      };
      SCOPED_TRACE(exercises[index].prompt);
      EXPECT_EQ(verdict(exercises[index].solution), "correct");
      EXPECT_EQ(verdict(answers[index].also_right), "correct");
      for (const std::string& answer : answers[index].wrong) EXPECT_EQ(verdict(answer), "wrong") << answer;
    }
  }
}

TEST(Course, EachWorksheetFitsOneSheetAndEachSolutionItsBox) {
  for (const auto& [name, answers] : kAnswers) {
    for (const char* language : {"en", "es"}) {
      const Worksheet worksheet = load_worksheet(path_of(language, name), kMarker);
      for (const vision::Paper paper : {vision::Paper::A4, vision::Paper::Letter}) {
        EXPECT_LE(worksheet.pages(paper).size(), 2) << language << ' ' << name;
      }
      for (const Exercise& exercise : worksheet.spec.exercises) {
        const std::vector<Tokens> rows = rows_of(exercise.solution);
        EXPECT_LE(rows.size(), exercise.rows) << exercise.solution;
        for (const Tokens& row : rows) EXPECT_LE(count_figures(row, {}), kFiguresInARow) << exercise.solution;
      }
    }
  }
}

}  // namespace
}  // namespace shapelang::cli::grading
