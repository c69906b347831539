#include <gtest/gtest.h>

#include "lang/run.hpp"
#include "lang/shape/grammar.hpp"

namespace shapelang::lang {
namespace {

/// The error's code, and the source with the blamed token in brackets.
std::string blame(const std::string& source, const RunOptions& options = {}) {
  const Compiled compiled = compile(source, options);
  const auto* error = std::get_if<Diagnostic>(&compiled);
  if (error == nullptr) return "fine";
  std::string marked = source;
  marked.insert(error->span.offset + error->span.length, "]").insert(error->span.offset, "[");
  return std::string(name_of(error->problem)) + ": " + marked;
}

void expect_blames(std::initializer_list<std::string> cases, const RunOptions& options = {}) {
  for (const std::string& expected : cases) {
    std::string source = expected.substr(expected.find(": ") + 2);
    std::erase_if(source, [](char byte) { return byte == '[' || byte == ']'; });
    EXPECT_EQ(blame(source, options), expected);
  }
}

std::string repeated(const std::string& text, int times) {
  std::string all;
  for (int count = 0; count < times; ++count) all += text;
  return all;
}

TEST(Syntax, BlamesTheRightTokenOfAnExpression) {
  expect_blames({
      "unknown-character: 3[.]5",
      "unknown-character: 1 [!] 2",
      "unknown-character: 1 + [\xFF]",
      "unreadable-figure: 2 + [?] PRINT",
      "number-too-big: [9223372036854775808]",
      "no-value-after: 1 [+]",
      "no-value-after: 1 [+] ; 2",
      "no-value-after: X [=] PRINT",
      "no-value-after: [(] )",
      "no-value-before: [*] 3",
      "no-value-before: 1\n[+] 2",
      "no-value-before: X\n[=] 2",
      "no-or-equal: 1 [<] = 2",
      "no-or-equal: 1 [>] = 2",
      "no-value-after: 1 [<=]",
      "no-value-before: [≥] 2",
      "postfix-order: 5 2 [+]",
      "unclosed-parenthesis: [(] 1 + ( 2 )",
      "unopened-parenthesis: 1 + 2 [)]",
      "not-in-parentheses: ( 1 [2] )",
      "not-in-parentheses: ( 1 [PRINT] )",
  });
}

TEST(Syntax, ADoubledFigureIsNotTheLongerSign) {
  expect_blames({"no-value-after: 2 [*] * 3", "no-value-after: 6 [/] / 3", "no-value-after: 2 [=] = 2"});
}

TEST(Syntax, BlamesTheRightTokenOfABlock) {
  expect_blames({
      "no-value-after: [FOR] DO 1 END",
      "no-block: [FOR] 3 ; DO 1 END",
      "no-block: [IF] 1 2 END",
      "no-block: IF 1 DO 2 [ELIF] 3 ( 4 ) END",
      "no-parenthesis-block: IF 1 ( 2 ) [ELSE] 3",
      "no-end: [FOR] 3 DO 1",
      "no-end: [IF] 1 DO 2 ELSE IF 3 DO 4 END",
      "no-end: IF 1 DO [WHILE] 2 DO 3 ELSE 4 END",
      "unclosed-parenthesis: FOR 2 [(] 1 END",
      "unopened-parenthesis: FOR 2 DO 1 [)]",
      "stray-end: 1 [END]",
      "stray-do: [DO] 1 END",
      "stray-else: [ELSE] 1",
      "stray-else: FOR 1 DO 2 END [ELSE] 3 END",
      "branch-after-else: IF 1 DO 2 ELSE 3 [ELSE] 4 END",
      "branch-after-else: IF 1 ( 2 ) ELSE ( 3 ) [ELIF] 4 ( 5 )",
  });
}

TEST(Syntax, BlamesTheRightWordOfAssembler) {
  expect_blames(
      {
          "unknown-instruction: [PUHS] 1",
          "missing-operand: [PUSH] ; 1",
          "missing-operand: [NEXT] left",
          "unexpected-word: ADD [1]",
          "not-a-number: PUSH [a]",
          "not-a-number: PUSH [+-1]",
          "number-too-big: PUSH [-9223372036854775809]",
          "not-a-register: POPR [R8]",
          "unknown-label: JMP [nowhere]",
          "unknown-label: .entry [main]",
          "defined-twice: a:\n[A]:",
          "defined-twice: a: .entry a\n[.entry] a",
      },
      {.language = Language::Assembler});
}

TEST(Syntax, NestingStopsAtItsLimit) {
  using Pair = std::pair<std::string, std::string>;
  for (const auto& [open, close] : {Pair{"(", ")"}, Pair{"IF 1 DO ", " END"}, Pair{"FOR 1 (", ")"}}) {
    EXPECT_EQ(run(repeated(open, kMaxNesting) + "7 " + repeated(close, kMaxNesting)).error.has_value(), false);
    for (const int depth : {kMaxNesting + 1, 100'000}) {
      EXPECT_TRUE(blame(repeated(open, depth) + "7 " + repeated(close, depth)).starts_with("nested-too-deep"));
    }
  }
}

TEST(Syntax, LongChainsNeedNoNativeStack) {
  constexpr int kLength = 50'000;
  EXPECT_EQ(run(repeated("-", kLength) + "7").result(), Value(7));
  EXPECT_EQ(run(repeated("1**", kLength) + "7").result(), Value(1));
  EXPECT_EQ(run("IF 0 ( 1 )" + repeated(" ELSE IF 0 ( 1 )", kLength) + " ELSE ( 7 )").result(), Value(7));
}

TEST(Grammar, JudgesSyntaxAlone) {
  EXPECT_TRUE(is_well_formed(""));
  EXPECT_TRUE(is_well_formed("1 / 0 + X"));
  EXPECT_FALSE(is_well_formed("1 +"));
  EXPECT_FALSE(is_well_formed("1 ?"));
}

TEST(Grammar, OutlinesBlocksAndStatements) {
  const Outline outline = outline_of("IF 1 DO 2 ELSE 3 END").value_or(Outline{});
  ASSERT_EQ(outline.blocks.size(), 2);
  EXPECT_EQ(outline.blocks[0].opener, (Span{5, 2}));
  EXPECT_EQ(outline.blocks[0].closer, (Span{10, 0}));
  EXPECT_EQ(outline.blocks[1].opener, (Span{15, 0}));
  EXPECT_EQ(outline.blocks[1].closer, (Span{17, 3}));
  EXPECT_EQ(outline.statements, (std::vector<std::uint32_t>{0, 8, 15}));
  EXPECT_FALSE(outline_of("IF 1 DO"));
}

TEST(Locator, CountsCharactersAcrossLongLines) {
  const std::string text = "1\n" + repeated("ñ", 1000) + "x\ny";
  const Locator locator(text);
  EXPECT_EQ(locator.position_at(text.find('x')), (Position{2, 1001}));
  EXPECT_EQ(locator.position_at(text.size()), (Position{3, 2}));
}

}  // namespace
}  // namespace shapelang::lang
