#include "cli/core/catalogue/programs.hpp"
#include <stdexcept>

#include "cli/core/catalogue/advice.hpp"

namespace shapelang::cli {

Message message_for(lang::Problem problem) {
  using enum lang::Problem;
  const std::string_view code = lang::name_of(problem);
  switch (problem) {
    case UnknownCharacter:
      return {code, tr("The sign {0} means nothing in Shapelang."),
              tr("Take it out. Numbers are whole, and a note to yourself starts with #.")};
    case UnreadableFigure:
      return {code,
              tr("The ? stands for a figure that could not be read."),
              {tr("Draw it again more clearly, or say what it is with --fix."), words::kCheckTheFigure},
              words::kDrawClearer};
    case NumberTooBig:
      return {code, tr("The number {0} is too big."),
              tr("The biggest is 9223372036854775807. If these are two numbers, put ; between them.")};
    case NoValueAfter:
      return {code, tr("Something is missing after {0}"), tr("Put a number or a variable after it.")};
    case NoValueBefore:
      return {code, tr("Something is missing before {0}"),
              tr("Put a number or a variable before it, in the same row.")};
    case NoOrEqual:
      return {code, tr("Here {0} and = are two signs, with nothing between them."),
              tr("Write {0}= with no space, or draw both signs in one circle.")};
    case PostfixOrder:
      return {code,
              tr("The sign {0} has nothing after it."),
              {tr("It goes between its two numbers, as in 5 {0} 2. For a program in RPN, add --rpn."),
               tr("It goes between its two numbers, as in 5 {0} 2.")}};
    case UnclosedParenthesis:
      return {code, tr("This ( is never closed."), tr("Add a ) where it should end.")};
    case UnopenedParenthesis:
      return {code, tr("This ) has no ( to close."), tr("Take it out, or add a ( before it.")};
    case NotInParentheses:
      return {code, tr("{0} cannot stand here, inside the parentheses of a calculation."),
              tr("Put a ) before it, or a sign such as +.")};
    case NoBlock:
      return {code, tr("This {0} does not say what to do."),
              tr("Add DO, the steps and END, as in {0} 3 DO 1 PRINT END.")};
    case NoParenthesisBlock:
      return {code, tr("The steps of this {0} need parentheses, like the first steps of its IF."),
              tr("Put ( before them and ) after them.")};
    case NoEnd:
      return {code, tr("This {0} has no END."), tr("Add END after its last step.")};
    case StrayEnd:
      return {code, tr("This END has nothing to end."),
              tr("Take it out, or look for a missing IF, FOR or WHILE before it.")};
    case StrayDo:
      return {code, tr("This DO has no IF, FOR or WHILE."), tr("Take it out, or start as in FOR 3 DO.")};
    case StrayElse:
      return {code, tr("This {0} has no IF."),
              tr("Put it right after the steps of an IF, as in IF X > 2 DO 1 ELSE 0 END.")};
    case BranchAfterElse:
      return {code, tr("This {0} comes after its IF has had an ELSE."),
              tr("An IF has only one ELSE, and it goes last.")};
    case NotPostfix:
      return {code,
              tr("{0} cannot be part of a program in RPN."),
              {tr("Use only numbers, signs and PRINT, or leave out --rpn."), words::kCheckTheFigure}};
    case FunctionAsVariable:
      return {
          code, tr("{0} is a function, so it cannot be a variable too."),
          tr("To use the function, put ( ) after it, with its numbers inside. For a variable, choose another letter.")};
    case ArgumentsDiffer:
      return {code,
              trn("{0} takes {1} number, and here it gets {2}.", "{0} takes {1} numbers, and here it gets {2}.", 1),
              tr("Give it one for each letter in its DEF, with ; between them.")};
    case NotAtTopLevel:
      return {code, tr("A function cannot be made inside a loop, an IF or another function."),
              tr("Move it out, from DEF to its END. If it is meant to be outside, an END is missing before it.")};
    case NoValue:
      return {code, tr("This function gave no number, and one is needed here."),
              tr("Put the number that it should give just before its END.")};
    case UnknownInstruction:
      return {code, tr("There is no instruction called {0}."),
              tr("Check its spelling. A label ends with a colon, and a comment starts with a semicolon.")};
    case MissingOperand:
      return {code, tr("Something is missing after {0}."),
              tr("Add its number, register, variable or label, as in PUSH 5 or JMP again.")};
    case UnexpectedWord:
      return {code, tr("The line should end before {0}."),
              tr("Write one instruction in each line, and start a comment with a semicolon.")};
    case NotANumber:
      return {code, tr("{0} is not a whole number."), tr("Put a number in its place, as in PUSH 5.")};
    case NotARegister:
      return {code, tr("{0} is not a register."), tr("The registers are R0 to R7.")};
    case UnknownLabel:
      return {code, tr("There is no label called {0}."),
              tr("Check its spelling, or write {0}: where the program should go.")};
    case DefinedTwice:
      return {code, tr("{0} is already defined further up."), tr("Take one of the two out, or give it another name.")};
    case DivisionByZero:
      return {code, tr("Nothing can be divided by zero."), tr("Make sure that the number after this sign is not 0.")};
    case Overflow:
      return {code, tr("The answer here is too big for the machine."),
              tr("Use smaller numbers: an answer with up to 18 digits always fits.")};
    case NegativeExponent:
      return {code, tr("A power cannot have a negative exponent."),
              tr("Make sure that the number after this sign is 0 or more.")};
    case UnsetVariable:
      return {code, tr("{0} has no value yet."), tr("Give it one first, as in {0} = 3.")};
    case NothingToPrint:
      return {code, tr("There is nothing to print: the stack is empty."), tr("Put a number first, as in 5 PRINT.")};
    case StackTooShort:
      return {
          code,
          tr("The stack has too few values for this step, which needs {0}."),
          {tr("Push them first, or start with them on the stack, as in --push 2 --push 5."), words::kCheckTheFigure}};
    case ProgramTooLong:
      return {code,
              tr("The program is longer than the limit of {0} MiB of text."),
              {tr("Make it shorter, or raise the limit with --max-text."), words::kMakeItSmaller}};
    case NestedTooDeep:
      return {code, tr("Parentheses and blocks are nested deeper than the limit of {0}."),
              tr("Work out a part first, and keep it in a variable.")};
    case TooManySteps:
      return {code,
              trn("The program was still running at the limit of {0} step.",
                  "The program was still running at the limit of {0} steps."),
              {tr("Look for a loop that never ends. If it needs more steps, raise the limit with --max-steps."),
               words::kLookForALoop}};
    case OutOfMemory:
      return {code,
              tr("The stack has grown past the limit of {0} MiB of memory."),
              {tr("Look for a loop that leaves values behind, or raise the limit with --max-memory."),
               words::kLookForALoop}};
    case TooMuchOutput:
      return {code,
              tr("The program has reached the limit of {0} MiB of output."),
              {tr("Look for a loop that never ends, or raise the limit with --max-output."), words::kLookForALoop}};
    case ProgramTooBig:
      return {code,
              tr("Compiling this program would pass the limit of {0} MiB of memory."),
              {tr("Make it shorter, or raise the limit with --max-memory."), words::kMakeItSmaller}};
    default:
      if (const std::optional<Message> message = message_for_text(problem)) return *message;
  }
  throw std::invalid_argument("not a problem");
}

}  // namespace shapelang::cli
