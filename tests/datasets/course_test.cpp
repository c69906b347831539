// The ready course, through the rules that mark a class.
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <regex>
#include <set>
#include <sstream>

#include "cli/grading/sheets/layout.hpp"
#include "tests/datasets/course_answers.hpp"

namespace shapelang::cli::grading {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kFiguresInARow = 11;
const Marker kMarker{.max_steps = 1'000'000};
const fs::path kCourse = SHAPELANG_SOURCE_DIR "/datasets/course";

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
