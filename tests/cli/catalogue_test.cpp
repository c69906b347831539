#include "cli/core/catalogue/pictures.hpp"
#include "cli/core/catalogue/programs.hpp"
#include "cli/core/catalogue/words.hpp"
#include "tests/cli/command_fixture.hpp"

namespace shapelang::cli {
namespace {

const Locale kSpanish = Locale::named("es").value_or(Locale());

std::vector<Message> messages_about_programs() {
  std::vector<Message> all;
  for (int index = 0; index < lang::kProblemCount; ++index) {
    const auto problem = static_cast<lang::Problem>(index);
    all.push_back(message_for(problem));
    if (const std::optional<Message> own = message_for_text(problem)) all.push_back(*own);
  }
  return all;
}

TEST(Catalogue, ExplainsEveryProblemInBothLanguages) {
  for (const Message& message : messages_about_programs()) {
    const Notice notice{message, {"x"}};
    EXPECT_NE(notice.what({}), notice.what(kSpanish));
    EXPECT_NE(notice.advice({}), notice.advice(kSpanish));
  }
}

TEST(Catalogue, NoAdviceOnThePageNamesAFlag) {
  using namespace messages;
  std::vector<Notice> notices;
  for (const Message& message : messages_about_programs()) notices.push_back({message});
  for (const Message& message : {kNotRun, kUnreadableMark, kCloseCall, kMaybeNoFigure, kFigureCutOff, kUnclearRow,
                                 kWhichWayUp, kMaybeMirrored, kTooManyFigures, kTooManyToDraw, kBrokenProgram})
    notices.push_back({message, {"7", "--fix 1=7", "1", "--fix 1=1"}});
  for (const Notice& notice : notices) {
    EXPECT_THAT(notice.without_flags().advice({}), Not(HasSubstr("--"))) << notice.message.code;
    EXPECT_THAT(notice.at_a_camera().without_flags().advice({}), Not(HasSubstr("--"))) << notice.message.code;
    EXPECT_THAT(notice.at_a_camera().advice({}), Not(HasSubstr("--fix"))) << notice.message.code;
  }
}

TEST(Catalogue, CountsChooseThePluralForm) {
  EXPECT_EQ(words::kTimes.in({}, {"f", "1"}), "f (1 time)");
  EXPECT_EQ(words::kTimes.in({}, {"f", "0"}), "f (0 times)");
  EXPECT_EQ(words::kTimes.in(kSpanish, {"f", "1"}), "f (1 vez)");
  EXPECT_EQ(words::kTimes.in(kSpanish, {"f", "1.5"}), "f (1.5 veces)");
}

TEST(Catalogue, DetailsStayText) { EXPECT_EQ(tr("{1} and {0}{2} {x").in(kSpanish, {"{1}", "{0}"}), "{0} and {1} {x"); }

using Help = CommandTest;

TEST_F(Help, StatesEachCommandsOwnExitCodes) {
  EXPECT_THAT(call({"run", "--help"}).out, HasSubstr("1 an error in the program"));
  EXPECT_THAT(call({"grade", "--help"}).out, HasSubstr("3 answers to review"));
  EXPECT_THAT(call({"live", "--help"}).out, HasSubstr("0 whatever the programs did"));
  EXPECT_THAT(call({"cards", "--help"}).out, Not(HasSubstr("unsure")));
}

}  // namespace
}  // namespace shapelang::cli
