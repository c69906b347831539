#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cstdlib>

#include "lang/assembler/listing.hpp"
#include "lang/expansion.hpp"
#include "lang/run.hpp"
#include "lang/shape/lexer.hpp"
#include "tests/draw/random_program.hpp"

namespace shapelang::lang {
namespace {

template <typename Property>
bool holds(Property property) {
  // The same programs in every run, unless RC_PARAMS asks for others.
  setenv("RC_PARAMS", "seed=1 max_success=300", 0);
  return rc::check(property);
}

std::string any_program(int depth) {
  return vision::random_program(*rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint32_t>()), depth);
}

std::string without_variables(std::string source) {
  Lexer lexer(source);
  for (Token token = lexer.next(); token.kind != TokenKind::EndOfText; token = lexer.next()) {
    if (token.kind == TokenKind::Variable) source[token.span.offset] = '2';
  }
  return source;
}

void require_alike(const Outcome& one, const Outcome& other) {
  const auto problem = [](const Outcome& outcome) { return outcome.error ? name_of(outcome.error->problem) : ""; };
  const bool alike = one.output == other.output && one.stack == other.stack && problem(one) == problem(other);
  RC_ASSERT(alike);
  RC_CLASSIFY(!one.error, "ends well");
}

TEST(Property, AProgramAndItsListingAgree) {
  EXPECT_TRUE(holds([] {
    const std::string source = "A = 1 ; B = 2 ; C = 3 ; N = 2 ; X = 5 ; Y = 0\n" + any_program(*rc::gen::inRange(1, 4));
    RC_LOG() << source;
    RunOptions options{.truncate = *rc::gen::arbitrary<bool>(), .limits = {.steps = 5000}};
    const Program program = std::get<Program>(compile(source, options));
    const Outcome direct = run(program, options);
    options.language = Language::Assembler;
    require_alike(direct, run(Listing(program).text(), options));
  }));
}

TEST(Property, ACalculationAndItsRpnAgree) {
  EXPECT_TRUE(holds([] {
    const std::string source = without_variables(any_program(0));
    RC_LOG() << source;
    const Program program = std::get<Program>(compile(source));
    require_alike(run(program), run(expand(program, source).output, {.postfix = true}));
  }));
}

}  // namespace
}  // namespace shapelang::lang
