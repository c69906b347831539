#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "lang/base/source.hpp"

namespace shapelang::lang {

enum class ErrorKind : std::uint8_t { Syntax, Runtime, Limit, Type };

/// What is wrong with a program. The words for people are the host's business; each comment names the `detail`.
enum class Problem : std::uint8_t {
  UnknownCharacter,  ///< The character.
  UnreadableFigure,  ///< The `?` that stands for a mark that could not be read.
  NumberTooBig,      ///< The digits.
  NoValueAfter,      ///< The token that needs one.
  NoValueBefore,     ///< The operator.
  NoOrEqual,         ///< The `<` or `>` before the `=`.
  PostfixOrder,      ///< The operator at the end of `5 2 +`.
  UnclosedParenthesis,
  UnopenedParenthesis,
  NotInParentheses,    ///< The token that stands where `)` or an operator should.
  NoBlock,             ///< The keyword whose header it should follow.
  NoParenthesisBlock,  ///< The same, in an `IF` that began with parentheses.
  NoEnd,               ///< The keyword that opened the block.
  StrayEnd,
  StrayDo,
  StrayElse,           ///< `ELSE` or `ELIF`.
  BranchAfterElse,     ///< `ELSE` or `ELIF`.
  NotPostfix,          ///< The token.
  FunctionAsVariable,  ///< Its name.
  ArgumentsDiffer,     ///< The function, how many it takes, and how many it got.

  UnknownInstruction,  ///< The word.
  MissingOperand,      ///< The instruction.
  UnexpectedWord,      ///< The word.
  NotANumber,          ///< The word.
  NotARegister,        ///< The word.
  UnknownLabel,        ///< The label.
  DefinedTwice,        ///< The label, or `.ENTRY`.

  DivisionByZero,
  Overflow,
  NegativeExponent,
  UnsetVariable,  ///< Its name.
  NothingToPrint,
  StackTooShort,  ///< How many values the instruction needs.

  // The detail of each of these is the limit.
  ProgramTooLong,
  NestedTooDeep,
  TooManySteps,
  OutOfMemory,
  TooMuchOutput,
  ProgramTooBig,  ///< The limit on memory, in mebibytes, which compiling it would pass.

  // The text languages' own. Where a comment names several details, the others are in `Diagnostic::more`.
  UnclosedText,
  BadCharacter,       ///< What stands between the single quotes.
  BadEscape,          ///< The backslash and what follows it.
  BadNumber,          ///< The digits.
  BadName,            ///< The name.
  ExpectedSign,       ///< The token before the gap, and the sign that belongs in it.
  ExpectedValue,      ///< The token that stands in its place.
  ExpectedName,       ///< The same.
  ExpectedType,       ///< The same.
  UnclosedBracket,    ///< The bracket, and the one that would close it.
  OutsideLoop,        ///< The keyword.
  OutsideFunction,    ///< The keyword.
  NotAtTopLevel,      ///< The keyword.
  RepeatedParameter,  ///< Its name.

  UnknownName,         ///< The name.
  UnknownFunction,     ///< The name.
  UnknownType,         ///< The name.
  UnknownField,        ///< The field, and the type that lacks it.
  WrongArgumentCount,  ///< The function, how many it takes, and how many it got.
  WrongType,           ///< The type that is there, and the one that should be.
  BadOperand,          ///< The operator, and the type that it cannot take.
  BadOperands,         ///< The operator, and the types on its two sides.
  BadCast,             ///< The two types.
  WrongItemCount,      ///< How many values there are, and how many there should be.
  NeedsType,           ///< The opening bracket of a list.
  NeedsSize,           ///< The type of the items.
  SizeNotPositive,     ///< The size.
  GivesNoValue,        ///< The function, or the type that has no values.
  NotAPlace,
  ChangesText,
  ChangesConstant,       ///< Its name.
  ChangesCounter,        ///< Its name.
  ConstantWithoutValue,  ///< Its name.
  ContainsItself,        ///< The record's name.
  StepLeadsAway,         ///< The step.

  NoValue,
  WrongKind,      ///< The value.
  CannotConvert,  ///< The value.
  NotReal,
  ZeroStep,
  BadSize,          ///< The size.
  SizesDiffer,      ///< The size that is there, and the one that should be.
  IndexOutOfRange,  ///< The index, and the length.
  InactiveMember,   ///< Its name.
  NullPointer,
  FreedPointer,
  DoubleFree,
  NoSuchCall,  ///< The function that the instruction needs a call of.
  Raised,      ///< The program's own message.
  NoInput,

  NameTooLong,    ///< The limit.
  TooManyCalls,   ///< The limit.
  ValueTooDeep,   ///< The limit.
  NumberTooLong,  ///< The limit on steps, which working it out would pass by itself.
};
inline constexpr int kProblemCount = static_cast<int>(Problem::NumberTooLong) + 1;

/// A call that has not returned.
struct Call {
  std::string function;
  Span site;
  std::size_t times = 1;  ///< How many like it follow each other, in a recursion.
};

struct Diagnostic {
  Problem problem;
  Span span;
  std::string detail;
  std::vector<std::string> more;
  std::vector<Call> calls;  ///< Those that led to an error of the run, from the innermost.
};

ErrorKind kind_of(Problem problem);

/// Names that scripts may rely on, such as "runtime" and "division-by-zero".
std::string_view name_of(ErrorKind kind);
std::string_view name_of(Problem problem);

}  // namespace shapelang::lang
