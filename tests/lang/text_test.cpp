// What the scripts cannot show of the text languages: vast programs, limits, traces and sessions.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "lang/session.hpp"

namespace shapelang::lang {
namespace {

using enum Language;
using Progress = Session::Progress;
using testing::ElementsAre;

std::string repeated(std::string_view text, int times) {
  std::string result;
  for (; times > 0; --times) result += text;
  return result;
}

std::string told(const Outcome& outcome) {
  return outcome.output + (outcome.error ? std::string(name_of(outcome.error->problem)) : "");
}

std::string told(const std::vector<FrameView>& frames) {
  std::string text;
  for (const FrameView& frame : frames) {
    text += frame.function + '(';
    for (const auto& [name, value] : frame.variables) text.append(name).append("=").append(value).append(" ");
    text += ')';
  }
  return text;
}

TEST(Nesting, OfEveryKindIsRefusedPastTheLimit) {
  const std::vector<std::tuple<Language, std::string, std::string>> cases{{Funx, "", "("},
                                                                          {Funx, "", "-"},
                                                                          {Funx, "", "F "},
                                                                          {Funx, "", "2 ^ "},
                                                                          {Funx, "", "if 1 {"},
                                                                          {Glyph, "", "🧎➡️"},
                                                                          {Glyph, "", "🙅"},
                                                                          {Glyph, "", "f🧎➡️"},
                                                                          {Glyph, "", "🌀🧎➡️👍🧎🏃➡️"},
                                                                          {Mango, "", "{"},
                                                                          {Mango, "", "["},
                                                                          {Mango, "", "nelson "},
                                                                          {Mango, "", "(mango)"},
                                                                          {Mango, "", "aki_toy "},
                                                                          {Mango, "a", ".b"},
                                                                          {Mango, "a", "[0]"},
                                                                          {Mango, "a", "++"},
                                                                          {Mango, "culito a : mango", "[1]"},
                                                                          {Mango, "", "ahi_ta "},
                                                                          {Mango, "culito a : ", "ahi_ta "},
                                                                          {Mango, "", "cero_km mango["},
                                                                          {Mango, "", "echar_cuento f() {"},
                                                                          {Mango, "", "meando {"}};
  for (const auto& [language, start, unit] : cases) {
    EXPECT_EQ(told(run(start + repeated(unit, 5000), {.language = language})), "nested-too-deep") << unit;
  }
  const std::string piled = repeated("(", 100) + 'a' + repeated(repeated(".b", 100) + ')', 100);
  EXPECT_EQ(told(run(piled, {.language = Mango})), "nested-too-deep");
  EXPECT_EQ(told(run("rescata(" + repeated("1 + 1 * (", 250) + '0' + repeated(")", 251), {.language = Mango})),
            "250\n");
  EXPECT_EQ(told(run(repeated("(", 256) + '7' + repeated(")", 256), {.language = Funx})), "7\n");
}

TEST(Nesting, DoesNotCountWhatOnlyRunsOn) {
  EXPECT_EQ(told(run(repeated("1 + ", 50'000) + '0', {.language = Funx})), "50000\n");
  EXPECT_EQ(told(run(repeated("0 || ", 50'000) + '3', {.language = Funx})), "1\n");
  EXPECT_EQ(told(run(repeated("if 0 { 1 } else ", 20'000) + "{ 2 }", {.language = Funx})), "2\n");
}

TEST(Limits, OnCallsIsExact) {
  constexpr std::string_view kSource = "F n { if n = 1 { 7 } F n - 1 } F 500";
  EXPECT_EQ(told(run(kSource, {.language = Funx, .limits = {.calls = 500}})), "7\n");
  EXPECT_EQ(told(run(kSource, {.language = Funx, .limits = {.calls = 499}})), "too-many-calls");
  EXPECT_EQ(told(run(kSource, {.language = Funx, .limits = {.memory_bytes = 5000}})), "out-of-memory");
}

TEST(Limits, OnStepsIsExactWhereverItFalls) {
  const Program program = std::get<Program>(compile("F n { n + 1 } i <- 0 while 1 { i <- F i }", {.language = Funx}));
  for (std::uint64_t steps = 2040; steps < 2100; ++steps) {
    Machine fast(program, {.steps = steps}, nullptr);
    Machine slow = fast;
    fast.run();
    while (!slow.finished()) slow.run(1);
    EXPECT_EQ(fast.steps(), steps);
    EXPECT_EQ(fast.next(), slow.next());
    EXPECT_TRUE(std::ranges::equal(fast.stack(), slow.stack()));
    EXPECT_EQ(fast.frames(0, 1, 1), slow.frames(0, 1, 1));
  }
}

TEST(Limits, OnOutputCountsPromptsAndCannotBeCaught) {
  const RunOptions options{
      .language = Mango, .limits = {.output_bytes = 5}, .on_input = [](std::string_view) { return ""; }};
  EXPECT_EQ(told(run(R"(echale_bolas_si Sisa { meando { hablame("ab"); } fuera_del_perol { } })", options)),
            "ababtoo-much-output");
  EXPECT_EQ(told(run("culito a : mango[9]; rescata(a);", options)), "too-much-output");
}

TEST(Limits, OnMemoryCountsAListThatIsStillInReach) {
  constexpr std::string_view kSource =
      "arroz_con_mango N { ahi_ta s : N; } ahi_ta p : N; echale_bolas_si Sisa { p = cero_km N(p); }";
  EXPECT_EQ(told(run(kSource, {.language = Mango, .limits = {.memory_bytes = 16 * kMebibyte}})), "out-of-memory");
}

TEST(Input, HalvesOfACharacterDoNotJoinIntoOne) {
  const RunOptions options{.language = Mango,
                           .on_input = [](std::string_view prompt) { return prompt.empty() ? "ñ\xC3" : "\xB1"; }};
  EXPECT_EQ(told(run(R"(jeva s : higuerote = hablame("") + hablame(" "); rescata(me_mide(s), s[2]);)", options)),
            " 3\uFFFD\n");
}

TEST(Frames, ShowTheVariablesInScopeAtEachChange) {
  constexpr std::string_view kSource = R"(echar_cuento f(aki_toy n : mango) { n = 2; }
    culito a : mango = 1; { culito b : higuerote = "x"; f(a); } a = 3;)";
  std::vector<std::string> seen;
  for (const Step& step : run(kSource, {.language = Mango, .trace_steps = 99, .trace_frames = true}).trace) {
    if (seen.empty() || seen.back() != told(*step.frames)) seen.push_back(told(*step.frames));
  }
  EXPECT_THAT(seen, ElementsAre("()", "(a=1 )", R"((a=1 b="x" ))", R"((a=1 b="x" )f(n=→1 ))", R"((a=2 b="x" )f(n=→2 ))",
                                R"((a=2 b="x" ))", "(a=2 )", "(a=3 )"));
}

std::string after(Language language, const std::vector<std::string>& entries) {
  Session session({.language = language});
  std::string text;
  for (const std::string& entry : entries) text += told(session.enter(entry)) + '|';
  return text;
}

TEST(Session, KeepsDefinitionsInEveryLanguage) {
  EXPECT_EQ(after(Shapelang, {"X = 2", "Y = 3", "X * Y PRINT"}), "||6\n|");
  EXPECT_EQ(after(Assembler, {"PUSH 2\nPOPR R1", "PUSH 3", "PUSHR R1\nMUL\nPRINT"}), "||6\n|");
  EXPECT_EQ(after(Funx, {"F x { G x }", "F 1", "G x { x * 2 }", "n <- F 4", "n"}), "|unknown-function|||8\n|");
  EXPECT_EQ(after(Glyph, {"📄 s 👉 🧵a🧵 ✋", "🍿 f 🧎➡️🧎 🏃➡️ ↩️ 1 ✋ 🏃", "🖨️🧎➡️s ➕ f🧎➡️🧎🧎✋"}), "||a1\n|");
  EXPECT_EQ(after(Mango, {"arroz_con_mango P { a : mango[2]; }", "ahi_ta p : P = cero_km P;", "p.a[1] = 5",
                          "rescata(aki_toy p)"}),
            "|||{a: [0, 5]}\n|");
}

TEST(Session, OutlivesItsErrorsAndRunsNothingTwice) {
  EXPECT_EQ(after(Mango, {"culito n : mango = 1; rescata(n);", "culito m : mango; n = ;", "rescata(m)",
                          "n++; n = n // 0; n++;", "rescata(n)", R"(culito n : higuerote = "new"; rescata(n))"}),
            "1\n|expected-value|unknown-name|division-by-zero|2\n|new\n|");
}

TEST(Session, AFunctionThatIsEnteredAgainReplacesTheOldOneForItsCallersToo) {
  EXPECT_EQ(
      after(Funx, {"G x { x } F { G 2 }", "G x { x * 5 }", "F", "G { 1 }", "F", "G x { }", "F", "G { } G { }", "G 1"}),
      "||10\n||wrong-argument-count|||defined-twice||");
  EXPECT_EQ(after(Shapelang, {"DEF G ( X ) DO X END DEF F ( ) DO G ( 2 ) + 0 END", "DEF G ( Y ) DO Y * 5 END",
                              "F ( ) PRINT", "DEF G ( X ) DO END 1 +", "DEF G ( ) DO 7 END", "F ( ) + G ( ) PRINT"}),
            "||10\n|no-value-after||17\n|");
  Session session({.language = Funx});
  for (const char* entry : {"A { 1 } B { 2 }", "A x { x }"}) session.enter(entry);
  std::vector<std::string> texts;
  for (const Session::Definition& function : session.functions()) texts.push_back(function.text);
  EXPECT_THAT(texts, ElementsAre("B { 2 }", "A x { x }"));
}

TEST(Session, AMistakeInsideAFunctionLeavesNoScopeOpen) {
  EXPECT_EQ(after(Glyph, {"🧮 n 👉 4 ✋", "🍿 f 🧎➡️🧎 🏃➡️ 🧮 n 👉 👍 ✋ 🏃", "f🧎➡️🧎✋", "🖨️🧎➡️n🧎✋"}),
            "|wrong-type|unknown-function|4\n|");
  EXPECT_EQ(after(Mango, {"culito n : mango = 4;", "echar_cuento f() { culito n : higuerote; { m; } }", "lanzate;",
                          "rescata(n + 1)"}),
            "|unknown-name|outside-function|5\n|");
}

TEST(Session, AddsEachEntryToTheEndOfOneProgram) {
  for (const auto& [language, first, second] :
       {std::tuple{Funx, "n <- 4", "n"}, {Mango, "culito n : mango = 4;", "rescata(n)"}}) {
    Session session({.language = language});
    session.enter(first);
    const Program* program = session.program();
    const std::size_t length = program->code.size();
    EXPECT_EQ(told(session.enter(second)), "4\n");
    EXPECT_EQ(session.program(), program);
    EXPECT_EQ(program->entry, length);
  }
}

TEST(BigIntegers, AreBriefInATraceAndWholeInTheEnd) {
  Session session({.language = Funx, .trace_steps = 9});
  const Outcome outcome = session.enter("x <- -(10 ^ 100)  x");
  EXPECT_EQ(outcome.show(outcome.trace.back().stack.back()), "≈-1.000000e100");
  EXPECT_EQ(outcome.show(outcome.stack.back()), "-1" + repeated("0", 100));
  EXPECT_EQ(session.variables().at(0).value, "-1" + repeated("0", 100));
}

TEST(Session, TellsWhetherAnEntryMayGoOn) {
  Session funx({.language = Funx});
  EXPECT_EQ(funx.progress_of("F x {"), Progress::Unfinished);
  EXPECT_EQ(funx.progress_of("F x"), Progress::Extensible);
  EXPECT_EQ(funx.progress_of("if 1 { 2 }"), Progress::Extensible);
  EXPECT_EQ(funx.progress_of("while 1"), Progress::Extensible);
  EXPECT_EQ(funx.progress_of("1 +"), Progress::Whole);
  funx.enter("F x { x }");
  EXPECT_EQ(funx.progress_of("F x"), Progress::Whole);
  EXPECT_EQ(Session({}).progress_of("FOR 3 DO"), Progress::Unfinished);
  Session shapelang({});
  shapelang.enter("DEF F ( A ; B ) DO END");
  EXPECT_EQ(shapelang.progress_of("FOR 3 DO F ( 1 ; 2 )"), Progress::Unfinished);
  EXPECT_EQ(Session({.language = Glyph}).progress_of("🧵a"), Progress::Unfinished);
  EXPECT_EQ(Session({.language = Mango}).progress_of("meando { }"), Progress::Extensible);
}

}  // namespace
}  // namespace shapelang::lang
