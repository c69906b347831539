#pragma once

#include "cli/core/catalogue/phrase.hpp"

namespace shapelang::cli::help {

inline constexpr Phrase kLink =
    tr("Print a link instead, which opens the exercises as challenges on the pupils' page at this address. It holds no "
       "solutions");

}  // namespace shapelang::cli::help

namespace shapelang::cli::words {

inline constexpr Phrase kHintBlank = tr("Make a program first: tap some figures, or take a photo of your drawing.");
inline constexpr Phrase kHintPrint = tr("Put PRINT after what you want to show.");
inline constexpr Phrase kHintLetter = tr("Use the letter {0}. The check puts different numbers in it.");
inline constexpr Phrase kHintEveryNumber = tr("It works with some numbers. Now make it work with these too.");
inline constexpr Phrase kHintWatch = tr("Run it step by step to see why.");
inline constexpr Phrase kHintRule = tr("The result is right. Now keep to the rule too.");
inline constexpr Phrase kAskForTheLink = tr("Ask your teacher to send it again.");

}  // namespace shapelang::cli::words

namespace shapelang::cli::messages {

inline constexpr Message kLinkCutOff{"link-cut-off", tr("The end of this link is missing."),
                                     tr("Copy all of it, or ask your teacher to send it again.")};
inline constexpr Message kLinkDamaged{"link-damaged", tr("This link was damaged on its way."), words::kAskForTheLink};
inline constexpr Message kLinkTooLong{"link-too-long", tr("This link is too long to be a worksheet."),
                                      words::kAskForTheLink};
inline constexpr Message kLinkFromLater{"link-from-later", tr("This link needs a newer Shapelang than this page."),
                                        tr("Reload the page. If that does not help, tell your teacher.")};

inline constexpr Message kTooLongForLink{"too-long-for-link",
                                         tr("This worksheet takes {0} characters, and a link may hold {1}."),
                                         tr("Share it as two worksheets, or expect fewer numbers.")};
inline constexpr Message kTooManyCasesForLink{"too-many-cases-for-link",
                                              tr("Exercise {0} has more than the {1} tries that a link may hold."),
                                              tr("Leave some of them out.")};
inline constexpr Message kNotAnAddress{"not-an-address", tr("“{0}” is not the address of a web page."),
                                       tr("Open the pupils' page in a browser, and copy its address from there.")};

}  // namespace shapelang::cli::messages
