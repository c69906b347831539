#include "lang/diagnostic.hpp"

#include <array>

namespace shapelang::lang {
namespace {

using enum Problem;
using enum ErrorKind;

struct Entry {
  Problem problem;
  ErrorKind kind;
  std::string_view name;
};

constexpr std::array<Entry, kProblemCount> kEntries{{
    {UnknownCharacter, Syntax, "unknown-character"},
    {UnreadableFigure, Syntax, "unreadable-figure"},
    {NumberTooBig, Syntax, "number-too-big"},
    {NoValueAfter, Syntax, "no-value-after"},
    {NoValueBefore, Syntax, "no-value-before"},
    {NoOrEqual, Syntax, "no-or-equal"},
    {PostfixOrder, Syntax, "postfix-order"},
    {UnclosedParenthesis, Syntax, "unclosed-parenthesis"},
    {UnopenedParenthesis, Syntax, "unopened-parenthesis"},
    {NotInParentheses, Syntax, "not-in-parentheses"},
    {NoBlock, Syntax, "no-block"},
    {NoParenthesisBlock, Syntax, "no-parenthesis-block"},
    {NoEnd, Syntax, "no-end"},
    {StrayEnd, Syntax, "stray-end"},
    {StrayDo, Syntax, "stray-do"},
    {StrayElse, Syntax, "stray-else"},
    {BranchAfterElse, Syntax, "branch-after-else"},
    {NotPostfix, Syntax, "not-postfix"},
    {UnknownInstruction, Syntax, "unknown-instruction"},
    {MissingOperand, Syntax, "missing-operand"},
    {UnexpectedWord, Syntax, "unexpected-word"},
    {NotANumber, Syntax, "not-a-number"},
    {NotARegister, Syntax, "not-a-register"},
    {UnknownLabel, Syntax, "unknown-label"},
    {DefinedTwice, Syntax, "defined-twice"},
    {DivisionByZero, Runtime, "division-by-zero"},
    {Overflow, Runtime, "overflow"},
    {NegativeExponent, Runtime, "negative-exponent"},
    {UnsetVariable, Runtime, "unset-variable"},
    {NothingToPrint, Runtime, "nothing-to-print"},
    {StackTooShort, Runtime, "stack-too-short"},
    {ProgramTooLong, Limit, "program-too-long"},
    {NestedTooDeep, Limit, "nested-too-deep"},
    {TooManySteps, Limit, "too-many-steps"},
    {OutOfMemory, Limit, "out-of-memory"},
    {TooMuchOutput, Limit, "too-much-output"},
}};

consteval bool follows_the_enum() {
  for (std::size_t index = 0; index < kEntries.size(); ++index) {
    if (static_cast<std::size_t>(kEntries.at(index).problem) != index) return false;
  }
  return true;
}
static_assert(follows_the_enum());

}  // namespace

ErrorKind kind_of(Problem problem) { return kEntries.at(static_cast<std::size_t>(problem)).kind; }

std::string_view name_of(Problem problem) { return kEntries.at(static_cast<std::size_t>(problem)).name; }

std::string_view name_of(ErrorKind kind) {
  constexpr std::array<std::string_view, 3> kNames{"syntax", "runtime", "limit"};
  return kNames.at(static_cast<std::size_t>(kind));
}

}  // namespace shapelang::lang
