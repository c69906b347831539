#include <gtest/gtest.h>

#include <limits>

#include "lang/assembler/listing.hpp"
#include "lang/expansion.hpp"
#include "lang/run.hpp"
#include "lang/vm/arithmetic.hpp"

namespace shapelang::lang {
namespace {

__extension__ using Wide = __int128;

constexpr std::int64_t kLeast = std::numeric_limits<std::int64_t>::min();
constexpr std::int64_t kMost = std::numeric_limits<std::int64_t>::max();
constexpr std::array<std::int64_t, 17> kEdges{kLeast, kLeast + 1, kLeast / 2,    -7,        -3,   -2, -1, 0, 1, 2, 3, 7,
                                              62,     63,         kMost / 2 + 1, kMost - 1, kMost};

bool fits(Wide number) { return number >= kLeast && number <= kMost; }

/// The floor of a / b + 1/2.
Wide rounded_quotient(Wide a, Wide b) {
  if (b < 0) return rounded_quotient(-a, -b);
  const Wide top = 2 * a + b;
  return top / (2 * b) - (top % (2 * b) < 0 ? 1 : 0);
}

Wide power_or_too_big(Wide base, std::int64_t exponent) {
  if (exponent > 64) exponent = 64 + exponent % 2;
  Wide product = 1;
  for (; exponent > 0 && fits(product); --exponent) product *= base;
  return product;
}

void expect_agrees(Fault (*operation)(std::int64_t&, std::int64_t), std::int64_t a, std::int64_t b, Wide exact) {
  SCOPED_TRACE(std::to_string(a) + ", " + std::to_string(b));
  EXPECT_EQ(operation(a, b), fits(exact) ? Fault() : Problem::Overflow);
  EXPECT_TRUE(!fits(exact) || a == exact);
}

Fault problem_of(const Outcome& outcome) { return outcome.error ? Fault(outcome.error->problem) : std::nullopt; }

Program compiled(std::string_view source) { return std::get<Program>(compile(source)); }

TEST(Arithmetic, AgreesWithWideIntegersAtTheEdges) {
  for (const std::int64_t a : kEdges) {
    for (const std::int64_t b : kEdges) {
      expect_agrees(checked::add, a, b, Wide{a} + b);
      expect_agrees(checked::subtract, a, b, Wide{a} - b);
      expect_agrees(checked::multiply, a, b, Wide{a} * b);
      if (b >= 0) expect_agrees(checked::power, a, b, power_or_too_big(a, b));
      if (b == 0) continue;
      expect_agrees(checked::divide, a, b, Wide{a} / b);
      expect_agrees(checked::remainder, a, b, Wide{a} % b);
      expect_agrees(checked::divide_rounding, a, b, rounded_quotient(a, b));
    }
  }
}

TEST(Machine, CanBeStoppedAndResumed) {
  const Program program = compiled("12 + 3 PRINT");
  std::string output;
  Machine machine(program, {}, [&](std::string_view text) { output += text; });
  machine.run(2);
  EXPECT_FALSE(machine.finished());
  EXPECT_EQ(machine.stack().size(), 2);
  EXPECT_EQ(output, "");
  machine.run(2);
  EXPECT_TRUE(machine.finished());
  machine.run();
  EXPECT_EQ(machine.steps(), 4);
  EXPECT_EQ(output, "15\n");
}

TEST(Machine, RunsAProgramThatOnlyNamesItsVariables) {
  const Program program{
      {{Opcode::Push, 0}, {Opcode::Store, 1}, {Opcode::Load, 1}, {}}, std::vector<Origin>(4), {Value(7)}, {"A", "B"}};
  EXPECT_EQ(run(program).result(), Value(7));
}

TEST(Machine, TakesExactlyTheStepsThatItIsAllowed) {
  EXPECT_EQ(run("1 + 2", {.limits = {.steps = 3}}).result(), Value(3));
  EXPECT_EQ(problem_of(run("1 + 2", {.limits = {.steps = 2}})), Problem::TooManySteps);
  EXPECT_EQ(problem_of(run("FOR 9999 DO END", {.limits = {.steps = 1000}})), Problem::TooManySteps);
  EXPECT_EQ(run("FOR 9999 DO END", {.limits = {.steps = 0}}).steps, 10'001);
}

TEST(Machine, KeepsWithinItsMemory) {
  const Outcome outcome = run("WHILE 1 DO 1 2 END", {.limits = {.memory_bytes = 8000}});
  EXPECT_EQ(problem_of(outcome), Problem::OutOfMemory);
  EXPECT_LE(outcome.stack.size(), 1000);
  EXPECT_GE(outcome.stack.size(), 990);
}

TEST(Machine, KeepsWithinItsOutput) {
  const Outcome outcome = run("WHILE 1 DO 10 PRINT END", {.limits = {.output_bytes = 7}});
  EXPECT_EQ(problem_of(outcome), Problem::TooMuchOutput);
  EXPECT_EQ(outcome.output, "10\n10\n");
}

TEST(Compiler, RefusesTooMuchText) {
  EXPECT_EQ(run("1 + 2", {.limits = {.program_bytes = 5}}).result(), Value(3));
  EXPECT_EQ(problem_of(run("1 + 2", {.limits = {.program_bytes = 4}})), Problem::ProgramTooLong);
}

TEST(Trace, EachStepPointsAtItsToken) {
  constexpr std::string_view kSource = "12 + 3 PRINT";
  const Program program = compiled(kSource);
  const Outcome outcome = run(program, {.trace_steps = 100});
  std::string story;
  for (const Step& step : outcome.trace) {
    story += std::string(program.origins[step.address].span.in(kSource)) + ':' + to_string(step.stack.back()) + ' ';
  }
  EXPECT_EQ(story, "12:12 3:3 +:15 PRINT:15 ");
  EXPECT_EQ(outcome.trace.back().printed, "15\n");
}

TEST(Trace, IsCutWhileTheProgramGoesOn) {
  const Outcome outcome = run("FOR 50 DO 1 END 7", {.trace_steps = 5});
  EXPECT_EQ(outcome.trace.size(), 5);
  EXPECT_EQ(outcome.result(), Value(7));
  EXPECT_LT(run("FOR 9000 DO 1 2 END", {.trace_steps = 1'000'000}).trace.size(), 5000);
}

TEST(Trace, LeavesOutTheStepThatFailed) { EXPECT_EQ(run("1 / 0", {.trace_steps = 9}).trace.size(), 2); }

TEST(Expansion, OfAnEndlessLoopEndsAtTheOutputLimit) {
  constexpr std::string_view kSource = "WHILE 1 DO END";
  const Outcome outcome = expand(compiled(kSource), kSource, {.limits = {.steps = 0, .output_bytes = 6}});
  EXPECT_EQ(problem_of(outcome), Problem::TooMuchOutput);
  EXPECT_EQ(outcome.output, "1 1 1\n");
}

TEST(Listing, HasJumpsRatherThanUnrolledRounds) {
  const Program program = compiled("FOR 1000 DO 5 PRINT END");
  EXPECT_EQ(Listing(program).text(),
            ".entry main\nmain:\n    PUSH 1000\n    FOR $ROUNDS1, L2\n"
            "L1:\n    PUSH 5\n    PRINT\n    POP\n    NEXT $ROUNDS1, L1\nL2:\n    HALT\n");
}

}  // namespace
}  // namespace shapelang::lang
