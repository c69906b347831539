#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// For the mistakes that beginners make. Each takes the place of an error's usual words.
namespace shapelang::cli::hints {

inline constexpr Phrase kUnknownWord = tr("The word {0} means nothing here.");
inline constexpr Phrase kDidYouMean = tr("Did you mean {1}?");
inline constexpr Phrase kForeignWord = tr("This language has no {0}.");
inline constexpr Phrase kWriteInstead = tr("Write {1} in its place.");
inline constexpr Phrase kStoreWithArrow = tr("Here = only compares. To give {0} a value, write {0} <- 3.");
inline constexpr Phrase kBrokenHeader = tr("This DEF does not begin a function.");
inline constexpr Phrase kWholeHeader =
    tr("Write a letter for its name, its letters in ( ), and DO, as in DEF F ( X ) DO X + 1 END.");
inline constexpr Phrase kSignAfterValues = tr("The sign {0} comes after its two numbers.");
inline constexpr Advice kSignBetween{tr("Put it between them: {1}. For a program in RPN, add --rpn."),
                                     tr("Put it between them: {1}.")};
inline constexpr Advice kSteadyCondition{
    tr("This loop never ends, because its condition never changes. Inside the loop, change {1}. Raising {2} would not "
       "help."),
    tr("This loop never ends, because its condition never changes. Inside the loop, change {1}.")};
inline constexpr Advice kFixedCondition{
    tr("This loop never ends, because its condition never changes. Test a variable that the loop changes. Raising {2} "
       "would not help."),
    tr("This loop never ends, because its condition never changes. Test a variable that the loop changes.")};

inline constexpr Message kUnreached{"unreached", tr("The program never gets here: its first value ends it."),
                                    tr("Keep the earlier values in variables with <-, or run each by itself.")};

}  // namespace shapelang::cli::hints
