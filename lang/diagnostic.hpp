#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "lang/source.hpp"

namespace shapelang::lang {

enum class ErrorKind : std::uint8_t { Syntax, Runtime, Limit };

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
  StrayElse,        ///< `ELSE` or `ELIF`.
  BranchAfterElse,  ///< `ELSE` or `ELIF`.
  NotPostfix,       ///< The token.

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
};
inline constexpr int kProblemCount = static_cast<int>(Problem::TooMuchOutput) + 1;

struct Diagnostic {
  Problem problem;
  Span span;
  std::string detail;
};

ErrorKind kind_of(Problem problem);

/// Names that scripts may rely on, such as "runtime" and "division-by-zero".
std::string_view name_of(ErrorKind kind);
std::string_view name_of(Problem problem);

}  // namespace shapelang::lang
