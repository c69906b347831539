// What goes wrong in Funx, Glyph and Mango Bajito. No message names a keyword, so each serves all three.

#include <algorithm>
#include <array>

#include "cli/core/catalogue/advice.hpp"
#include "cli/core/catalogue/programs.hpp"

namespace shapelang::cli {
namespace {

using enum lang::Problem;

struct Entry {
  lang::Problem problem;
  Phrase what;
  Advice advice;
};

constexpr auto kEntries = std::to_array<Entry>({
    // Shapelang has these too, in words that fit figures.
    {UnknownCharacter, tr("The sign {0} means nothing in this language."),
     tr("Take it out, or check that the program is in the language that you chose.")},
    {NumberTooBig, tr("The number {0} does not fit in the machine."),
     tr("The biggest whole number is 9223372036854775807.")},
    {NoValueAfter, tr("The program ends too soon after {0}"), tr("Finish what it began.")},
    {DefinedTwice, tr("{0} is already defined."), tr("Give one of the two another name.")},
    {UnsetVariable, tr("{0} has no value yet."),
     tr("Give it one before this runs. A function has variables of its own.")},
    {OutOfMemory,
     tr("The program has reached the limit of {0} MiB of memory."),
     {tr("Look for something that keeps growing, or raise the limit with --max-memory."), words::kLookForALoop}},

    {UnclosedText, tr("This text is never closed."), tr("End it with the sign that begins it.")},
    {BadCharacter, tr("{0} is not one character."),
     tr("Put one character between single quotes, or a text between double ones.")},
    {BadEscape, tr("{0} means nothing in a text."),
     tr("After a backslash put n, t, r, 0, a quote or another backslash.")},
    {BadNumber, tr("The number {0} begins with a zero."), tr("Take the zero out.")},
    {BadName, tr("{0} cannot be a name."), tr("Begin it with a small letter.")},
    {ExpectedSign, tr("{1} is missing after {0}"), tr("Add it, or look for a slip just after this place.")},
    {ExpectedValue, tr("{0} cannot stand here."),
     tr("Put a value here, such as a number or a variable, or take this out.")},
    {ExpectedName, tr("A name belongs here, and {0} is none."), tr("A name begins with a letter, and is no keyword.")},
    {ExpectedType, tr("A type belongs here, and {0} is none."), tr("Say what kind of value it holds.")},
    {UnclosedBracket, tr("This {0} is never closed."), tr("Add {1} where it should end.")},
    {OutsideLoop, tr("{0} is not inside a loop."), tr("Move it into one, or take it out.")},
    {OutsideFunction, tr("{0} is not inside a function."), trc("a function", "Move it into one, or take it out.")},
    {NotAtTopLevel, tr("{0} cannot be defined inside a block."),
     tr("Move it out, or look for a block above that is never closed.")},
    {RepeatedParameter, tr("Two parameters are called {0}."), tr("Give one of them another name.")},
    {UnknownName, tr("Nothing is called {0} here."),
     tr("Check its spelling, and declare it before this place, in this block or one round it.")},
    {UnknownFunction, tr("There is no function called {0}."), tr("Check its spelling, or define it.")},
    {UnknownType, tr("There is no type called {0}."), trc("a type", "Check its spelling, or define it.")},
    {UnknownField, tr("{1} has no field called {0}."), tr("Check its spelling against the type's definition.")},
    {WrongArgumentCount, tr("{0} gets the wrong number of values: {2} instead of {1}."),
     tr("Give it one for each parameter, and put parentheses round a call inside another.")},
    {WrongType, tr("This is of type {0}, and it should be {1}."), tr("Put a value of type {1} here.")},
    {BadOperand, tr("{0} does not work on a value of type {1}."), tr("Check what the value is declared as.")},
    {BadOperands, tr("{0} does not work between types {1} and {2}."), tr("Check the values on its two sides.")},
    {BadCast, tr("Type {0} cannot be turned into {1}."),
     tr("Only numbers, characters and texts turn into each other.")},
    {WrongItemCount, tr("The number of values here is {0}, and it should be {1}."),
     tr("Give one for each item or field.")},
    {NeedsType, tr("Nothing tells what type this list is."), tr("Give it to a variable of an array or a record type.")},
    {NeedsSize, tr("This array of {0} has no size."), tr("Put one between the brackets, or give it its values.")},
    {SizeNotPositive, tr("An array cannot have a size of {0}."), tr("Its size must be 1 or more.")},
    {GivesNoValue, tr("{0} gives no value, and one is needed here."), tr("Use something that has a value.")},
    {NotAPlace, tr("This cannot be given a value."),
     tr("Use a variable, an item, a field or what a pointer points to.")},
    {ChangesText, tr("The characters of a text cannot be changed."), tr("Make a new text out of its parts.")},
    {ChangesConstant, tr("{0} is a constant, so it cannot be changed."), tr("Declare it as a variable.")},
    {ChangesCounter, tr("{0} counts the rounds of its loop, so it cannot be changed."),
     tr("Copy it to another variable, and change that.")},
    {ConstantWithoutValue, tr("The constant {0} has no value."), tr("Give it one where it is declared.")},
    {ContainsItself, tr("{0} is not yet complete here, so it cannot be a field."),
     tr("Define it further up, or make this field a pointer.")},
    {StepLeadsAway, tr("A step of {0} never reaches the end of this loop."),
     tr("Use a positive step to count up, and a negative one to count down.")},
    {NoValue, tr("The function ended without a value, and one is needed."),
     tr("Make sure that every way through it ends in a value.")},
    {WrongKind, tr("The value {0} is of the wrong type for this."),
     tr("Check where it comes from, and what its function gives on each way through.")},
    {CannotConvert, tr("{0} cannot be turned into this type."),
     tr("A number needs a text of digits, and a character needs one letter or its code.")},
    {NotReal, tr("The answer here is not a real number."), tr("A negative number has no root.")},
    {ZeroStep, tr("A loop cannot count in steps of 0."), tr("Make sure that the step is not 0.")},
    {BadSize, tr("The size of this array came to {0}."), tr("Make sure that it is 1 or more.")},
    {SizesDiffer, tr("An array of size {0} does not fit one of size {1}."),
     tr("Make the sizes the same, or copy the items one by one.")},
    {IndexOutOfRange, tr("There is no item {0}: the length is {1}."),
     tr("Items count from 0, so the last is one less than the length.")},
    {InactiveMember, tr("The variant does not hold {0} just now."),
     tr("Read only the member that was last given a value.")},
    {NullPointer, tr("This pointer points to nothing."), tr("Give it something to point to, or test it first.")},
    {FreedPointer, tr("What this pointed to has been freed."), tr("Free it only after its last use.")},
    {DoubleFree, tr("This has been freed already."), tr("Free it only once, even if two pointers lead to it.")},
    {NoSuchCall, tr("There is no call in progress for {0}."),
     tr("Reach a function with CALL, and use its variables and RET only inside it.")},
    {Raised, tr("The program raised an error: {0}"), tr("Mend its cause, or catch it.")},
    {NoInput, tr("The program asks for a line, and the input has ended."), tr("Give it a line for each question.")},
    {NameTooLong,
     trn("This name is longer than the limit of {0} byte.", "This name is longer than the limit of {0} bytes."),
     tr("Make it shorter.")},
    {TooManyCalls,
     tr("Calls are nested deeper than the limit of {0}."),
     {tr("Look for a function that never stops calling itself, or raise the limit with --max-calls."),
      words::kLookForARecursion}},
    {ValueTooDeep, tr("Arrays and records are nested deeper than the limit of {0}."), tr("Link them with pointers.")},
    {NumberTooLong,
     trn("This number is so long that it would pass the limit of {0} step.",
         "This number is so long that it would pass the limit of {0} steps."),
     {tr("Use smaller numbers, or raise the limit with --max-steps."), tr("Use smaller numbers.")}},
});

}  // namespace

std::optional<Message> message_for_text(lang::Problem problem) {
  const auto* entry = std::ranges::find(kEntries, problem, &Entry::problem);
  if (entry == kEntries.end()) return std::nullopt;
  return Message{lang::name_of(problem), entry->what, entry->advice};
}

}  // namespace shapelang::cli
