// Text programs through the commands, and what is said about them.
#include <cstdlib>

#include "cli/core/printable.hpp"
#include "tests/cli/command_fixture.hpp"

namespace shapelang::cli {
namespace {

using Words = std::vector<std::string>;
using TextProgram = CommandTest;

TEST_F(TextProgram, PrintsItsLinesOrElseItsResult) {
  EXPECT_EQ(call({"run", "-e", "1 PRINT 2 PRINT 3"}).out, "1\n2\n");
  EXPECT_EQ(call({"run", "-e", "-7 / 2"}).out, "-3\n");
  EXPECT_EQ(call({"run", "-e", "X = 1"}).out, "");
  EXPECT_EQ(call({"run", "-e", "PUSH 1", "--lang", "asm"}).out, "");
}

TEST_F(TextProgram, AnswersInJson) {
  const Reply reply = call({"run", "--json", "-"}, "12 + 3 PRINT");
  EXPECT_EQ(reply.out, R"({"schema":1,"file":"-","output":["15"],"stack":[15],"result":15,"steps":4,"error":null})"
                       "\n");
  EXPECT_EQ(reply.exit_code, 0);
}

TEST_F(TextProgram, TakesItsOptions) {
  EXPECT_EQ(call({"run", "--truncate", "-e", "7 // 2"}).out, "3\n");
  EXPECT_EQ(call({"run", "--rpn", "--push", "-2", "--push", "010", "-"}, "*").out, "-20\n");
  put("p.ASM", "PUSH 4\nPRINT");
  EXPECT_EQ(call({"run", "p.ASM"}).out, "4\n");
}

TEST_F(TextProgram, AnErrorSaysWhatWhereAndWhatToTry) {
  put("p.shape", "1 PRINT\naño = 4 // 0\n");
  const Reply reply = call({"run", "p.shape"});
  EXPECT_EQ(reply.exit_code, 1);
  EXPECT_EQ(reply.out, "1\n");
  EXPECT_EQ(reply.err,
            "p.shape, line 2, column 9: Nothing can be divided by zero.\n"
            "    año = 4 // 0\n"
            "            ^^\n"
            "  What to try: Make sure that the number after this sign is not 0.\n");
}

TEST_F(TextProgram, OnlyTheWordsChangeWithTheLanguage) {
  const Reply reply = call({"run", "--json", "-e", "1 / 0", "--language", "es"});
  EXPECT_EQ(reply.at("/error/message"), R"("No se puede dividir entre cero.")");
  EXPECT_EQ(reply.at("/error/kind"), R"("runtime")");
  EXPECT_EQ(reply.at("/error/code"), R"("division-by-zero")");
  EXPECT_EQ(reply.at("/error/column"), "3");
  EXPECT_EQ(reply.at("/result"), "null");
}

TEST_F(TextProgram, TheLocaleChoosesTheLanguage) {
  unsetenv("LANGUAGE");
  setenv("LC_ALL", "es_MX.UTF-8", 1);
  EXPECT_THAT(call({"run", "-e", "END"}).err, HasSubstr("línea 1"));
  EXPECT_THAT(call({"run", "--help"}).out, HasSubstr("Ejemplos"));
  EXPECT_THAT(call({"--language=en", "run", "-e", "END"}).err, HasSubstr("line 1"));
  setenv("LC_ALL", "ca_ES.UTF-8", 1);
  EXPECT_EQ(Locale::of_environment(), Locale());
  setenv("LANGUAGE", "ca:es", 1);
  EXPECT_EQ(Locale::of_environment(), Locale::named("es").value_or(Locale()));
  unsetenv("LANGUAGE");
}

TEST_F(TextProgram, NeverSteersTheTerminal) {
  put("a\x1B[2J{0}.shape", "1 \x1B]0;x\a \u202E\u202C");
  const Reply reply = call({"run", "a\x1B[2J{0}.shape"});
  EXPECT_THAT(reply.err, HasSubstr("a<U+001B>[2J{0}.shape"));
  EXPECT_THAT(reply.err, HasSubstr("<U+202E>"));
  EXPECT_EQ(reply.err.find_first_of("\x1B\a"), std::string::npos);
}

TEST_F(TextProgram, ALongLineIsCutRoundItsError) {
  const Reply reply = call({"run", "-"}, std::string(5000, '-') + "1 @ " + std::string(5000, '1'));
  const auto lines = lines_of(reply.err);
  ASSERT_EQ(lines.size(), 4);
  EXPECT_LE(width_of(lines[1]), 80);
  EXPECT_EQ(width_of(lines[1].substr(0, lines[1].find('@'))), lines[2].find('^'));
}

TEST_F(TextProgram, EachLimitHasAFlagAndAMessageThatNamesIt) {
  struct Case {
    std::string flag;
    std::string program;
    std::string message;
  };
  for (const Case& limit : {Case{"--max-steps", "1 + 2", "limit of 1 step."},
                            Case{"--max-memory", "WHILE 1 DO 1 2 END", "limit of 1 MiB of memory"},
                            Case{"--max-output", "WHILE 1 DO 10 ** 18 PRINT END", "limit of 1 MiB of output"},
                            Case{"--max-text", std::string((1U << 20U) + 1, ' '), "limit of 1 MiB of text"},
                            Case{"--max-text", std::string(3U << 20U, ' '), "limit of 1 MiB of text"}}) {
    const Reply reply = call({"run", limit.flag, "1", "-"}, limit.program);
    EXPECT_EQ(reply.exit_code, 1);
    EXPECT_THAT(reply.err, HasSubstr(limit.message));
    EXPECT_THAT(reply.err, HasSubstr(limit.flag));
  }
  EXPECT_EQ(call({"run", "--json", "-e", std::string(300, '(')}).at("/error/kind"), R"("limit")");
}

TEST_F(TextProgram, TheDefaultLimitsAreTheDocumentedOnes) {
  const std::string help = call({"run", "--help"}).out;
  for (const char* line : {"picture (default: 210)", "page (default: 2000)", "text (default: 16)",
                           "limit (default: 100000000)", "program (default: 256)", "output (default: 16)"}) {
    EXPECT_THAT(help, HasSubstr(line));
  }
}

TEST_F(TextProgram, TraceShowsRpnStepLogAndStackHistory) {
  EXPECT_EQ(call({"run", "--trace", "-e", "8 - 3"}).out,
            "RPN: 8 3 -\n\n"
            "Step  Where  Instruction  Step log       Stack history\n"
            "1     1:1 8  PUSH 8       push 8         [8]\n"
            "2     1:5 3  PUSH 3       push 3         [8, 3]\n"
            "3     1:3 -  SUB          8 - 3 gives 5  [5]\n\n"
            "5\n");
  const std::string loop = call({"run", "--trace", "-e", "N = 2 WHILE N DO N = N - 1 IF N DO -N END END"}).out;
  for (const char* log : {"keep 2 in N", "2 is true", "N is 1", "-(1) gives -1", "take -1 off", "0 is false"}) {
    EXPECT_THAT(loop, HasSubstr(log));
  }
}

TEST_F(TextProgram, ALongTraceSaysThatItIsCut) {
  const Reply reply = call({"run", "--json", "--trace", "--max-trace", "2", "-e", "8 - 3"});
  EXPECT_EQ(reply.at("/trace/1"),
            R"({"column":5,"instruction":"PUSH 3","line":1,"rpn":"3","stack":[8,3],"token":"3"})");
  EXPECT_EQ(reply.at("/trace/2"), "-");
  EXPECT_EQ(reply.at("/trace_cut"), "true");
  EXPECT_THAT(call({"run", "--trace", "--max-trace", "2", "-e", "8 - 3"}).out, HasSubstr("first 2 of 3 steps"));
}

TEST_F(TextProgram, AnimatesOnATerminalAndTracesElsewhere) {
  const Words words{"run", "--animate", "--speed", "1000", "-e", "8 - 3 PRINT"};
  EXPECT_THAT(call(words).out, HasSubstr("Stack history"));
  terminal = TerminalSize{};
  EXPECT_THAT(call(words).out, HasSubstr("8 \x1B[7m-\x1B[0m 3 PRINT"));
  EXPECT_THAT(call(words).out, HasSubstr("Step 4 of 4: show 5"));
  terminal = TerminalSize{1, 1};
  EXPECT_EQ(call(words).exit_code, 0);
}

TEST_F(TextProgram, CompileShowsEachStage) {
  EXPECT_EQ(call({"compile", "--emit", "tokens", "-e", "2^x\n\nend # note"}).out, "2 ** X\nEND\n");
  EXPECT_EQ(call({"compile", "--emit", "rpn", "-e", "FOR 2 DO 5 PRINT END"}).out, "5 PRINT POP 5 PRINT POP\n");
  EXPECT_EQ(call({"compile", "--json", "-e", "1 + 2"}).at("/text"), R"("1 2 +\n")");
  put("p.asm", call({"compile", "--emit", "asm", "-e", "FOR 2 DO 5 PRINT END"}).out);
  EXPECT_EQ(call({"run", "p.asm"}).out, "5\n5\n");
  EXPECT_EQ(call({"compile", "--emit", "rpn", "p.asm"}).exit_code, 2);
  EXPECT_EQ(call({"compile", "--emit", "asm", "-e", "1 +"}).exit_code, 1);
}

TEST_F(TextProgram, AWrongCallExitsWithTwo) {
  for (const Words& words : {Words{}, Words{"dance"}, Words{"run"}, Words{"run", "-e"},
                             Words{"run", "-e", "1", "--colour"}, Words{"run", "-e", "1", "--max-steps", "-1"},
                             Words{"run", "-e", "1", "--lang", "c"}, Words{"run", "-e", "1", "--animate", "--json"},
                             Words{"run", "-e", "1", "--fix", "1=2"}, Words{"run", "-e", "1", "--overlay", "o.png"},
                             Words{"draw", "-e", "1"}, Words{"draw", "-e", "1", "-o", "a.gif"}, Words{"eval"}}) {
    const Reply reply = call(words);
    EXPECT_EQ(reply.exit_code, 2) << testing::PrintToString(words);
    EXPECT_THAT(reply.err, HasSubstr("What to try"));
  }
}

TEST_F(TextProgram, EveryCommandHasHelpWithExamples) {
  for (const std::string command : {"run", "read", "compile", "draw", "cards", "eval"}) {
    const Reply reply = call({command, "--help"});
    EXPECT_EQ(reply.exit_code, 0);
    EXPECT_THAT(reply.out, HasSubstr("Examples:\n  shapelang " + command));
  }
  EXPECT_THAT(call({"--version"}).out, testing::MatchesRegex("shapelang [0-9.]+\n"));
}

}  // namespace
}  // namespace shapelang::cli
