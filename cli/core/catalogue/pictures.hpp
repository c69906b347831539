#pragma once

#include "cli/core/catalogue/advice.hpp"
#include "cli/core/catalogue/phrase.hpp"

/// Doubts about a reading, and why a program cannot be drawn.
namespace shapelang::cli::messages {

inline constexpr Message kNoFigures{
    "no-figures", tr("There are no figures in this picture."),
    tr("Draw them large and dark, and photograph the whole sheet from above in good light.")};
inline constexpr Message kNotRun{
    "unsure",
    tr("The reading is unsure, so it was not used."),
    {tr("Settle the doubts, or add --best-guess to take it as it is. --overlay seen.png shows what was read."),
     words::kCheckTheFigure},
    {words::kSettleDoubts, words::kCheckTheFigure}};

// About one figure: {0} is its token and {1} the flag that confirms it; {2} and {3} are the same for another reading.
inline constexpr Message kUnreadableMark{
    "unreadable-mark",
    tr("This mark cannot be read."),
    {tr("Draw it again, or say what it is, as in {3}. If it is no figure, add {1}."), words::kCheckTheFigure},
    words::kDrawClearer};
inline constexpr Message kCloseCall{
    "close-call",
    tr("This figure looks like {0} but it could be {2}"),
    {tr("For {0} add {1}. For {2} add {3}. Or draw it again more clearly."), words::kCheckTheFigure},
    words::kDrawClearer};
inline constexpr Message kMaybeNoFigure{"close-call",
                                        tr("This looks like {0} but it could be a stray mark."),
                                        {tr("For {0} add {1}. If it is no figure, add {3}."), words::kCheckTheFigure},
                                        words::kDrawClearer};
inline constexpr Message kFigureCutOff{
    "cut-off",
    tr("This figure runs off the edge of the picture."),
    {tr("Take the photo again with the whole sheet in it. If it is {0} and nothing is missing, add {1}."),
     words::kShowTheWholeSheet},
    words::kMoveToMiddle};
inline constexpr Message kUnclearRow{
    "unclear-row",
    tr("This figure stands between two rows."),
    {tr("Draw it in line with its row. If it is in the right row here, add {1}."), words::kLineUp},
    words::kLineUp};

// About a whole page.
inline constexpr Message kUnclearPage{
    "unclear-page", tr("Part of this page is cut off or hard to read."),
    tr("Take the photo again with the whole sheet in it, and keep the rows straight and apart."), words::kMoveToMiddle};
inline constexpr Message kNeedsColor{
    "needs-color",
    tr("Figures with nothing written inside need their colours, and this picture has no purple or green."),
    tr("Scan in colour, and draw numbers in purple. Or write each figure's sign inside it."), words::kUseColor};
inline constexpr Message kWhichWayUp{
    "which-way-up",
    tr("It is not clear which way up the page is."),
    {tr("Take the photo again the right way up. If the reading is right, run it with --best-guess."),
     words::kShowTheWholeSheet},
    {words::kTurnUpright, tr("Turn the sheet the right way up.")}};
inline constexpr Message kMaybeMirrored{
    "maybe-mirrored",
    tr("It is not clear whether the video is mirrored."),
    {tr("Show a program with words or more digits in it, or start with --mirror or --no-mirror."),
     tr("Show a program with words or more digits in it.")}};
inline constexpr Message kTooSmall{"too-small", tr("The figures are too small to be read safely."),
                                   tr("Come closer, draw them bigger, or scan at a higher resolution."),
                                   words::kComeCloser};
inline constexpr Message kBlurred{"blurred", tr("The picture is too blurred to be read safely."),
                                  tr("Hold the camera still, let it focus, and add some light.")};
inline constexpr Message kHidden{
    "hidden", tr("Glare, or something on the page, may hide a figure."),
    tr("Move hands and pens away, turn the page from the light, and take the photo again."),
    tr("Move hands and pens away, and turn the page from the light.")};
inline constexpr Message kTooManyFigures{
    "too-many-figures",
    trn("The page has more than the limit of {0} figure.", "The page has more than the limit of {0} figures."),
    {tr("Photograph only the program, or raise the limit with --max-figures."), words::kMakeItSmaller}};

// Drawing: {0} is what the program needs, and {1} the most that there is.
inline constexpr Message kNothingToDraw{"nothing-to-draw", tr("There is nothing to draw."),
                                        tr("Give a program with a value in it, such as 2 + 3.")};
inline constexpr Message kBrokenProgram{"broken-program",
                                        tr("Part of this program has no figure."),
                                        {tr("Run it to see where its first mistake is, or try --alphabet inscribed."),
                                         tr("Run it to see where its first mistake is.")}};
inline constexpr Message kNotInPlain{
    "not-in-plain", tr("There is no plain figure for <=, >= or DEF."),
    tr("Draw it in the inscribed alphabet, with signs inside. Or use < or > alone: X < 4 says the same as X <= 3.")};
inline constexpr Message kTooManyVariables{"too-many-variables",
                                           trn("The program has {0} variable, and there are figures for only {1}.",
                                               "The program has {0} variables, and there are figures for only {1}."),
                                           tr("Use a variable again once its old value is no longer needed.")};
inline constexpr Message kTooManyToDraw{
    "too-many-figures",
    trn("The drawing needs {0} figure, more than the limit of {1} on a page.",
        "The drawing needs {0} figures, more than the limit of {1} on a page."),
    {tr("Make it shorter, or raise the limit with --max-figures."), words::kMakeItSmaller}};
inline constexpr Message kDrawingTooLarge{"drawing-too-large",
                                          trn("The drawing would be {0} pixel long, more than the limit of {1}.",
                                              "The drawing would be {0} pixels long, more than the limit of {1}."),
                                          tr("Draw it as an SVG or a PDF instead.")};

}  // namespace shapelang::cli::messages
