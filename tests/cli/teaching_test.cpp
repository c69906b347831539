// What a beginner is told: the steps of a run, and the hints at mistakes.
#include "cli/core/report/steps.hpp"
#include "tests/cli/command_fixture.hpp"

namespace shapelang::cli {
namespace {

using lang::Language;
using testing::ElementsAre;
using testing::EndsWith;

/// Each step that is no push, load or sum, as what it lights and says.
std::vector<std::string> story_of(const std::string& program, Language language = Language::Shapelang) {
  const Source source{program, language};
  const Execution execution = execute(source, {.trace_steps = 200}, false);
  std::vector<std::string> story;
  if (!execution.program) return story;
  for (const StepView& view : view_steps(source, execution, {}, Locale())) {
    const lang::Opcode opcode = execution.program->code[view.step->address].opcode;
    if (!lang::info_of(opcode).jumps && opcode != lang::Opcode::Call && opcode != lang::Opcode::Leave) continue;
    story.push_back(std::string(view.span.in(program)) + ": " + view.log +
                    (view.calls.empty() ? "" : " in " + view.calls));
  }
  return story;
}

TEST(Steps, LightOnlyTheBranchThatRan) {
  EXPECT_THAT(story_of("IF 1 DO 2 ELSE 3 END"), ElementsAre("IF: 1 is true", "IF: skip the ELSE"));
  EXPECT_THAT(story_of("IF 0 DO 2 ELSE 3 END"), ElementsAre("IF: 0 is false: skip this part"));
  EXPECT_THAT(story_of("IF 0 DO 1 ELIF 2 DO if 0 ( 3 ) ; ELIF 4 DO 5 END"),
              ElementsAre("IF: 0 is false: skip this part", "ELIF: 2 is true", "if: 0 is false: skip this part",
                          "ELIF: skip the other choices"));
  EXPECT_THAT(story_of("if 1 { x <- 1 } else { x <- 2 }", Language::Funx),
              ElementsAre("1: that is true", "}: skip the other choices"));
}

TEST(Steps, CountTheRoundsOfEachLoop) {
  EXPECT_THAT(story_of("FOR 2 DO FOR 0 DO END END"),
              ElementsAre("FOR: round 1 of 2", "FOR: no rounds to do: skip the loop", "FOR: round 2 of 2",
                          "FOR: no rounds to do: skip the loop", "FOR: the loop is done"));
  EXPECT_THAT(story_of("N = 2 WHILE N DO N = N - 1 END"),
              ElementsAre("WHILE: 2 is true: round 1", "WHILE: go back and test again", "WHILE: 1 is true: round 2",
                          "WHILE: go back and test again", "WHILE: 0 is false: the loop is done"));
}

TEST(Steps, KeepTheRoundsOfEachCallApart) {
  EXPECT_THAT(story_of("DEF F ( N ) DO FOR N DO X = F ( 0 ) END 7 END F ( 2 )"),
              ElementsAre("DEF: keep this for later", "F: call F with 2 in F(2)", "FOR: round 1 of 2 in F(2)",
                          "F: call F with 0 in F(2) › F(0)", "FOR: no rounds to do: skip the loop in F(2) › F(0)",
                          "END: return 7 in F(2)", "FOR: round 2 of 2 in F(2)", "F: call F with 0 in F(2) › F(0)",
                          "FOR: no rounds to do: skip the loop in F(2) › F(0)", "END: return 7 in F(2)",
                          "FOR: the loop is done in F(2)", "END: return 7"));
}

using Trace = CommandTest;

TEST_F(Trace, InJsonStillNamesTheTokenOfEachInstruction) {
  const Reply reply = call({"run", "-e", "IF 1 DO 2 ELSE 3 END", "--trace", "--json"});
  EXPECT_EQ(reply.at("/trace/3"), R"({"column":11,"instruction":"JMP L2","line":1,"stack":[2],"token":"ELSE"})");
}

TEST_F(Trace, AnAnimationShowsTheCallsAndNeverLightsASkippedElse) {
  terminal = TerminalSize{};
  const std::string film =
      call({"run", "-e", "DEF F ( N ) DO IF N DO 2 ELSE 3 END END F ( 5 )", "--animate", "--speed", "1000"}).out;
  EXPECT_THAT(film, HasSubstr("Calls     F(5)"));
  EXPECT_THAT(film, HasSubstr("\x1B[7mIF"));
  EXPECT_THAT(film, Not(HasSubstr("\x1B[7mELSE")));
}

class Hints : public CommandTest {
 protected:
  /// The code, the column and the advice.
  std::string told(const std::string& program, const std::string& language = "shapelang",
                   const std::string& field = "/error") {
    const Reply reply = call({"run", "--lang", language, "-e", program, "--json", "--max-steps", "5000"});
    std::string text =
        reply.at(field + "/code") + ' ' + reply.at(field + "/column") + ' ' + reply.at(field + "/advice");
    std::erase(text, '"');
    return text;
  }
};

TEST_F(Hints, SuggestTheWordThatWasMeant) {
  EXPECT_EQ(told("5 PRNT"), "unset-variable 3 Did you mean PRINT?");
  EXPECT_EQ(told("X = 1 whlie X DO END"), "stray-do 7 Did you mean WHILE?");
  EXPECT_EQ(told("FOR 2 DO 1 EDN"), "no-end 12 Did you mean END?");
  EXPECT_EQ(told("total = 1 ; totl"), "unset-variable 13 Did you mean TOTAL?");
  EXPECT_EQ(told("Twice x { x } Twcie 2", "funx"), "unknown-function 15 Did you mean Twice?");
  EXPECT_EQ(told("if 1 && Twcie { } Twice { }", "funx"), "unknown-function 9 Did you mean Twice?");
  EXPECT_EQ(told("i <- 0 whle i < 3 { }", "funx"), "expected-value 8 Did you mean while?");
}

TEST_F(Hints, LeaveAVariableThatIsOnlyUnsetAlone) {
  EXPECT_EQ(told("X + 1"), "unset-variable 1 Give it one first, as in X = 3.");
  EXPECT_THAT(told("AND"), EndsWith("as in AND = 3."));
  EXPECT_THAT(told("PINT ; PINT = 2"), EndsWith("as in PINT = 3."));
  EXPECT_EQ(told("DEF FOO ( ELF ) DO ELF"), "no-end 1 Add END after its last step.");
  EXPECT_THAT(told("Whole n { n + }", "funx"), Not(HasSubstr("Did you mean")));
}

TEST_F(Hints, SayWhereTheSignGoes) {
  EXPECT_THAT(told("2 3 + PRINT"), HasSubstr("postfix-order 5 Put it between them: 2 + 3."));
  EXPECT_THAT(told("8 N -"), HasSubstr("8 - N."));
}

TEST_F(Hints, ShowTheWholeHeaderOfAFunction) {
  for (const char* program : {"DEF F ( X ) X END", "DEF F X DO X END", "DEF F ( X Y ) DO X END", "DEF F ( X ) ( X )"}) {
    EXPECT_THAT(told(program), HasSubstr(" 1 Write a letter for its name")) << program;
  }
}

TEST_F(Hints, GiveFunxsOwnSigns) {
  EXPECT_EQ(told("if 1 and 2 { 3 }", "funx"), "expected-sign 6 Write && in its place.");
  EXPECT_EQ(told("x <- 1 or 2", "funx"), "unset-variable 8 Write || in its place.");
  EXPECT_EQ(told("1 and 0", "funx", "/note"), "unreached 3 Write && in its place.");
  EXPECT_EQ(told("1 == 1", "funx"), "expected-value 3 Write = in its place.");
  EXPECT_THAT(told("x = 3", "funx"), EndsWith("write x <- 3."));
}

TEST_F(Hints, NameALoopWhoseConditionNeverChanges) {
  const std::string never = "This loop never ends, because its condition never changes. ";
  EXPECT_EQ(told("N = 3 WHILE N > 0 DO A = N - 1 END"),
            "too-many-steps 7 " + never + "Inside the loop, change N. Raising --max-steps would not help.");
  EXPECT_THAT(told("WHILE 1 DO A = 2 WHILE A DO A = A - 1 END END"), HasSubstr(" 1 " + never + "Test a variable"));
  EXPECT_THAT(told("F n { n <- 0 n } n <- 1 while n { x <- F n }", "funx"), HasSubstr(" 25 " + never));
  EXPECT_THAT(told("culito n : mango = 1; echale_bolas_si n > 0 { }", "mango"), HasSubstr(never));

  EXPECT_THAT(told("N = 1 WHILE N DO N = N + 1 END"), Not(HasSubstr(never)));
  EXPECT_THAT(told("WHILE 0 DO END FOR 99999 DO END"), Not(HasSubstr(never)));
  EXPECT_THAT(told("n <- 0 while 1 { n <- n + 1 if n < 0 { n } }", "funx"), Not(HasSubstr(never)));
  EXPECT_THAT(told("culito n : mango = 1; echar_cuento f() { n++; } echale_bolas_si n > 0 { f(); }", "mango"),
              Not(HasSubstr(never)));
}

TEST_F(Hints, SayThatAFunxProgramEndedAtItsFirstValue) {
  const Reply reply = call({"run", "--lang", "funx", "-e", "F { 1 }\n(F)\n2 + 2"});
  EXPECT_EQ(reply.exit_code, 0);
  EXPECT_EQ(reply.out, "1\n");
  EXPECT_THAT(reply.err, HasSubstr("line 3, column 1: The program never gets here: its first value ends it."));
  for (const char* program : {"1 F { 2 }", "F { } F y <- 2 y", "if 1 { 2 } 3"}) {
    EXPECT_EQ(call({"run", "--lang", "funx", "-e", program}).err, "") << program;
  }
}

}  // namespace
}  // namespace shapelang::cli
