#include "cli/challenges/link.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "cli/challenges/levels.hpp"
#include "cli/core/notice.hpp"
#include "cli/grading/settings.hpp"
#include "tests/challenges/envelope.hpp"

namespace shapelang::cli::challenges {
namespace {

using testing::Contains;
using testing::Not;

constexpr std::string_view kSpec = R"(
title = "Año <b>1</b>"
truncate = true
[[exercise]]
prompt = "Halve Z."
solution = "Z * 4321 // 8642 PRINT  # secret"
requires = ["//"]
forbids = [9]
max_figures = 20
[[exercise.case]]
Z = 7
[[exercise.case]]
Z = -9223372
[[exercise]]
prompt = "Leave 5."
solution = "9876 - 9871"
)";
// Links that were sent must open for ever, so this never changes.
constexpr std::string_view kVersion1 =
    R"(["Año <b>1</b>",7,1,[["Halve Z.",["//"],["9"],20,[[{"Z":7},[3]],[{"Z":-9223372},[-4611686]]]],)"
    R"(["Leave 5.",[],[],0,[[{},null,5]]]]])";

grading::Spec spec_of(std::string_view text) { return grading::parse_spec(text, {grading::kAnswerSteps}); }
std::string code_of(std::string_view text) { return encode(without_solutions(spec_of(text))); }

/// The code of the refusal, or nothing.
template <typename Action>
std::string_view refusal_of(const Action& action) {
  try {
    action();
    return {};
  } catch (const UserError& error) {
    return error.notice.message.code;
  }
}
std::string_view refusal_to_open(const std::string& code) {
  return refusal_of([&] { decode(code); });
}

TEST(Link, HoldsWhatTheSolutionsDoAndNothingElseOfThem) { EXPECT_EQ(code_of(kSpec), envelope_of(kVersion1)); }

TEST(Link, IsTheSameWhicheverSolutionTheTeacherWrote) {
  const std::string head = "[[exercise]]\nprompt = 'Print 12.'\n";
  EXPECT_EQ(code_of(head + "solution = '3 * 4 PRINT'"), code_of(head + "solution = 'PRINT 20 - 9 + 1'"));
}

TEST(Link, OfVersion1Opens) {
  const Sheet sheet = decode(envelope_of(kVersion1));
  EXPECT_EQ(sheet.title, "Año <b>1</b>");
  ASSERT_EQ(sheet.exercises.size(), 2);
  const grading::Exercise& first = sheet.exercises[0];
  EXPECT_EQ(first.prompt, "Halve Z.");
  EXPECT_TRUE(first.truncate);
  EXPECT_EQ(first.required, grading::Tokens{"//"});
  EXPECT_EQ(first.forbidden, grading::Tokens{"9"});
  EXPECT_EQ(first.max_figures, 20);
  EXPECT_EQ(presets_of(first.cases.at(1)), "Z = -9223372");
  EXPECT_EQ(first.cases.at(1).expected.output, grading::Numbers{-4611686});
  const grading::Behavior& second = sheet.exercises[1].cases.at(0).expected;
  EXPECT_EQ(second.result, 5);
  EXPECT_FALSE(second.output);
}

TEST(Link, SaysThatItIsCutOffWhereverItIsCut) {
  const std::string code = code_of(kSpec);
  for (std::size_t length = 0; length < code.size(); ++length)
    EXPECT_EQ(refusal_to_open(code.substr(0, length)), "link-cut-off") << length;
}

TEST(Link, NeverOpensWithAChangedCharacter) {
  const std::string code = code_of(kSpec);
  const std::size_t data = code.rfind('.') + 1;
  for (std::size_t index = 0; index < code.size(); ++index) {
    for (const char other : {'A', '7', '_', '%'}) {
      std::string changed = code;
      changed[index] = other;
      if (changed == code) continue;
      EXPECT_NE(refusal_to_open(changed), "") << changed;
      EXPECT_TRUE(index < data || refusal_to_open(changed) == "link-damaged") << changed;
    }
  }
}

TEST(Link, SurvivesAMailsLineBreaksAndASentencesEnd) {
  const std::string code = code_of(kSpec);
  EXPECT_EQ(encode(decode(code.substr(0, 70) + "\r\n " + code.substr(70) + ").")), code);
}

TEST(Link, TellsANewerAndAnOversizedOneApart) {
  EXPECT_EQ(refusal_to_open("2.anything at all"), "link-from-later");
  EXPECT_EQ(refusal_to_open(envelope_of(std::string(kLongestLinkData, ' '))), "link-too-long");
}

TEST(Link, RefusesWhatNoWorksheetCouldHold) {
  const auto with = [](const std::string& exercise) { return R"(["",1,0,[)" + exercise + "]]"; };
  ASSERT_EQ(refusal_to_open(envelope_of(with(R"(["a",[],[],0,[[{},[1]]]])"))), "");
  for (const std::string& json : std::vector<std::string>{
           "", "{}", with(""), R"(["",8,0,[["a",[],[],0,[[{},[1]]]]]])",
           std::string(5000, '[') + std::string(5000, ']'), with(R"(["a",[],[],0,[]])"),
           with(R"(["a",[],[],0,[[{},null]]])"), with(R"([1,[],[],0,[[{},[1]]]])"),
           with(R"(["a",["<img>"],[],0,[[{},[1]]]])"), with(R"(["a",[],[],-1,[[{},[1]]]])"),
           with(R"(["a",[],[],0,[[{"a,b":1},[1]]]])"), with(R"(["a",[],[],0,[[{},[1.5]]]])"),
           with(R"(["a",[],[],0,[[{},[9223372036854775808]]]])"), with("[\"\xFF\",[],[],0,[[{},[1]]]]")}) {
    EXPECT_EQ(refusal_to_open(envelope_of(json)), "link-damaged") << json.substr(0, 80);
  }
}

TEST(Link, IsNotMadeWhereItCouldNotBeOpened) {
  std::string many = "[[exercise]]\nprompt = 'a'\nsolution = 'N'\n";
  for (std::size_t count = 0; count < kMostLinkCases; ++count) many += "[[exercise.case]]\nN = 1\n";
  EXPECT_EQ(refusal_to_open(code_of(many)), "");
  EXPECT_EQ(refusal_of([&] { code_of(many + "[[exercise.case]]\nN = 2\n"); }), "too-many-cases-for-link");
  EXPECT_EQ(refusal_of([] { code_of("[[exercise]]\nprompt = 'a'\nsolution = 'FOR 9000 DO 1 PRINT END'"); }),
            "too-long-for-link");
}

TEST(Link, TakesAnAddressAsPeopleWriteIt) {
  const grading::Spec spec = spec_of(kSpec);
  for (const auto& [typed, page] : std::vector<std::pair<std::string, std::string>>{
           {"https://example.org/a/", "https://example.org/a/"},
           {" example.org/a/index.html\n", "https://example.org/a/index.html"},
           {"HTTPS://example.org", "HTTPS://example.org/"},
           {"https://example.org/año/#program=1 + 2", "https://example.org/a%C3%B1o/"},
           {"192.0.2.7:8737/token/", "http://192.0.2.7:8737/token/"}}) {
    EXPECT_EQ(link_to(typed, spec), page + "#challenges=" + code_of(kSpec));
  }
  for (const char* typed : {"", "https://", "our school", "file:///a/index.html", "javascript:alert(1)", "/a/site",
                            "./site", "C:\\site", "https://a\x1b[0m"}) {
    EXPECT_EQ(refusal_of([&] { link_to(typed, spec); }), "not-an-address") << typed;
  }
}

TEST(Level, IsTheFirstAtWhichTheSolutionCanBeBuilt) {
  EXPECT_EQ(level_of({.solution = "12 + 3 PRINT"}), 1);
  EXPECT_EQ(level_of({.cases = {{.presets = {{"Z", 1}}}}, .solution = "Z PRINT"}), 2);
  EXPECT_EQ(level_of({.solution = "WHILE 0 DO END 1"}), 6);
  EXPECT_EQ(level_of({}), kTopLevel);
}

TEST(Level, HasAPaletteWithWhatIsGivenAndWithoutWhatIsForbidden) {
  const grading::Tokens palette = palette_for(spec_of(kSpec).exercises[0], 1);
  EXPECT_THAT(palette, testing::IsSupersetOf({"Z", "//", "8", "PRINT"}));
  EXPECT_THAT(palette, Not(Contains(testing::AnyOf("9", "FOR"))));
}

}  // namespace
}  // namespace shapelang::cli::challenges
