// The text languages on the command line, and the console.
#include "tests/cli/command_fixture.hpp"

namespace shapelang::cli {
namespace {

using TextLanguage = CommandTest;
using Repl = CommandTest;

TEST_F(TextLanguage, ComesFromTheExtensionOrTheFlag) {
  put("1.funx", "7 / 2");
  put("2.GLY", "🖨️🧎➡️7.0 ➗ 2🧎✋");
  put("3.glyph", "🖨️🧎➡️👍🧎✋");
  put("4.mng", "rescata(Sisa)");
  EXPECT_EQ(call({"run", "."}).out, "3\n3.5\ntrue\nSisa\n");
  EXPECT_EQ(call({"run", "--lang", "funx", "-e", "2 ^ 5"}).out, "32\n");
  EXPECT_EQ(call({"run", "--lang", "mango", "-"}, "rescata(1, 2)").out, "12\n");
}

TEST_F(TextLanguage, ABigIntegerKeepsEveryDigitInJsonAndInADrawing) {
  const Reply reply = call({"run", "--lang", "funx", "-e", "-(2 ^ 70)", "--json", "--draw-result", "a.svg"});
  EXPECT_EQ(reply.at("/result"), R"("-1180591620717411303424")");
  std::string drawn = reply.at("/drawn");
  std::erase(drawn, ' ');
  EXPECT_EQ(drawn, reply.at("/result"));
}

TEST_F(TextLanguage, ATypeErrorComesBeforeAnyOutput) {
  put("a.gly", "🖨️🧎\u200D➡️1🧎✋\n🖨️🧎\u200D➡️1 ➕ 👍🧎✋");
  const Reply reply = call({"run", "a.gly"});
  EXPECT_EQ(reply.exit_code, 1);
  EXPECT_EQ(reply.out, "");
  EXPECT_THAT(reply.err, HasSubstr("a.gly, line 2, column 9: ➕ does not work between types 🧮 and ✅."));
  EXPECT_THAT(reply.err, Not(HasSubstr("U+")));
  EXPECT_EQ(call({"run", "a.gly", "--json"}).at("/error/kind"), R"("type")");
}

TEST_F(TextLanguage, ARunTimeErrorNamesItsCalls) {
  put("a.funx", "Down n {\n  if n = 0 { 1 / n }\n  Down n - 1\n}\nDown 3");
  EXPECT_THAT(call({"run", "a.funx"}).err,
              HasSubstr("^\n  in Down, called at line 3, column 3 (3 times)\n  in Down, called at line 5, column 1\n"));
  EXPECT_EQ(call({"run", "a.funx", "--json"}).at("/error/calls/1"),
            R"({"column":1,"function":"Down","line":5,"times":1})");
  EXPECT_THAT(call({"run", "a.funx", "--max-calls", "3"}).err, HasSubstr("limit of 3."));
}

TEST_F(TextLanguage, ShowsItsStages) {
  put("a.mng", "si_es_asi 1 menol 2 { # note\n rescata(\"a b\") }");
  EXPECT_EQ(call({"compile", "a.mng", "--emit", "tokens"}).out, "si_es_asi 1 < 2 {\nrescata ( \"a b\" ) }\n");
  put("a.asm", call({"compile", "a.mng"}).out);
  EXPECT_EQ(call({"run", "a.asm"}).out, "a b\n");
  EXPECT_THAT(call({"compile", "a.mng", "--emit", "rpn"}).err, HasSubstr("this is Mango Bajito"));
  EXPECT_EQ(call({"draw", "a.mng", "-o", "a.png"}).exit_code, 2);
}

TEST_F(TextLanguage, TracesCallsAndEveryKindOfValue) {
  const std::string table = call({"run", "--lang", "funx", "-e", "F x { x + 1 } F 2", "--trace"}).out;
  for (const char* part : {"call F with 2", "LOAD F.x", "return 3"}) EXPECT_THAT(table, HasSubstr(part));
  const Reply reply = call({"run", "--lang", "mango", "-e", R"(rescata(0.5, "a\nb"))", "--trace", "--json"});
  EXPECT_EQ(reply.at("/trace/1/stack"), R"([0.5,"\"a\\nb\""])");
  EXPECT_EQ(reply.at("/trace/3/printed"), R"("0.5a\nb")");
  EXPECT_EQ(reply.at("/output"), R"(["0.5a","b"])");
}

TEST_F(TextLanguage, ReadsAnswersHoweverTheyWereSaved) {
  using namespace std::string_literals;
  put("a.mng", R"(rescata(hablame("? "), me_mide(hablame("? "))))");
  for (const std::string& input : {"añ\nxy\n"s, "añ\r\nxy"s,
                                   "\xEF\xBB\xBF"
                                   "añ\rxy\r"s,
                                   "a\xF1\nxy\n"s,
                                   "\xFF\xFE"
                                   "a\0\xF1\0\n\0x\0y\0"s}) {
    EXPECT_EQ(call({"run", "a.mng"}, input).out, "? ? añ2\n");
  }
  EXPECT_THAT(call({"run", "a.mng"}, "one\n").err, HasSubstr("the input has ended"));
}

TEST_F(Repl, KeepsDefinitionsAndGoesOnAfterAnError) {
  const Reply reply = call({"repl", "--lang", "funx"},
                           "Twice x\n{\n 2 * x\n}\nn <- Twice 4\n1 +\nNope\nif n = 1 { 1 }\nelse { n }\n:list\n");
  EXPECT_EQ(reply.exit_code, 0);
  EXPECT_EQ(reply.out, "8\nTwice x\nn = 8\n");
  EXPECT_THAT(reply.err, HasSubstr("ends too soon"));
  EXPECT_THAT(reply.err, HasSubstr("no function called Nope"));
}

TEST_F(Repl, SpeaksShapelangUnlessAFileTellsOtherwise) {
  EXPECT_EQ(call({"repl"}, "X = 4\nFOR 2 DO\nX PRINT\nEND\nX * 2\n:quit\n1\n").out, "4\n4\n8\n");
  put("lib.funx", "SIX { 6 }");
  EXPECT_EQ(call({"repl", "lib.funx"}, "SIX\n:reset\nSIX { 7 }\nSIX\n").out, "6\n7\n");
  EXPECT_EQ(call({"repl", "missing.funx"}).exit_code, 2);
}

TEST_F(Repl, SharesItsInputWithTheProgram) {
  const Reply reply =
      call({"repl", "--lang", "mango", "--json"}, "jeva s : higuerote = hablame(\"\")\nAda\nrescata(s)\n");
  EXPECT_EQ(reply.at("/output"), R"([] ["Ada"])");
}

TEST_F(Repl, GivesEachEntryItsOwnSteps) {
  const Reply reply = call({"repl", "--lang", "funx", "--max-steps", "100"}, "i <- 0 while 1 { i <- i + 1 }\ni\n");
  EXPECT_THAT(reply.err, HasSubstr("limit of 100 steps"));
  EXPECT_EQ(reply.out, "14\n");
}

}  // namespace
}  // namespace shapelang::cli
