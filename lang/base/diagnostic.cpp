#include "lang/base/diagnostic.hpp"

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
    {FunctionAsVariable, Syntax, "function-as-variable"},
    {ArgumentsDiffer, Syntax, "arguments-differ"},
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
    {ProgramTooBig, Limit, "program-too-big"},
    {UnclosedText, Syntax, "unclosed-text"},
    {BadCharacter, Syntax, "bad-character"},
    {BadEscape, Syntax, "bad-escape"},
    {BadNumber, Syntax, "bad-number"},
    {BadName, Syntax, "bad-name"},
    {ExpectedSign, Syntax, "expected-sign"},
    {ExpectedValue, Syntax, "expected-value"},
    {ExpectedName, Syntax, "expected-name"},
    {ExpectedType, Syntax, "expected-type"},
    {UnclosedBracket, Syntax, "unclosed-bracket"},
    {OutsideLoop, Syntax, "outside-loop"},
    {OutsideFunction, Syntax, "outside-function"},
    {NotAtTopLevel, Syntax, "not-at-top-level"},
    {RepeatedParameter, Syntax, "repeated-parameter"},
    {UnknownName, Type, "unknown-name"},
    {UnknownFunction, Type, "unknown-function"},
    {UnknownType, Type, "unknown-type"},
    {UnknownField, Type, "unknown-field"},
    {WrongArgumentCount, Type, "wrong-argument-count"},
    {WrongType, Type, "wrong-type"},
    {BadOperand, Type, "bad-operand"},
    {BadOperands, Type, "bad-operands"},
    {BadCast, Type, "bad-cast"},
    {WrongItemCount, Type, "wrong-item-count"},
    {NeedsType, Type, "needs-type"},
    {NeedsSize, Type, "needs-size"},
    {SizeNotPositive, Type, "size-not-positive"},
    {GivesNoValue, Type, "gives-no-value"},
    {NotAPlace, Type, "not-a-place"},
    {ChangesText, Type, "changes-text"},
    {ChangesConstant, Type, "changes-constant"},
    {ChangesCounter, Type, "changes-counter"},
    {ConstantWithoutValue, Type, "constant-without-value"},
    {ContainsItself, Type, "contains-itself"},
    {StepLeadsAway, Type, "step-leads-away"},
    {NoValue, Runtime, "no-value"},
    {WrongKind, Runtime, "wrong-kind"},
    {CannotConvert, Runtime, "cannot-convert"},
    {NotReal, Runtime, "not-real"},
    {ZeroStep, Runtime, "zero-step"},
    {BadSize, Runtime, "bad-size"},
    {SizesDiffer, Runtime, "sizes-differ"},
    {IndexOutOfRange, Runtime, "index-out-of-range"},
    {InactiveMember, Runtime, "inactive-member"},
    {NullPointer, Runtime, "null-pointer"},
    {FreedPointer, Runtime, "freed-pointer"},
    {DoubleFree, Runtime, "double-free"},
    {NoSuchCall, Runtime, "no-such-call"},
    {Raised, Runtime, "raised"},
    {NoInput, Runtime, "no-input"},
    {NameTooLong, Limit, "name-too-long"},
    {TooManyCalls, Limit, "too-many-calls"},
    {ValueTooDeep, Limit, "value-too-deep"},
    {NumberTooLong, Limit, "number-too-long"},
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
  constexpr std::array<std::string_view, 4> kNames{"syntax", "runtime", "limit", "type"};
  return kNames.at(static_cast<std::size_t>(kind));
}

}  // namespace shapelang::lang
