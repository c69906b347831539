#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// The words round results: places, the trace, the cards and the scores.
namespace shapelang::cli::words {

// The name of your language in your language, for the button that switches to it.
inline constexpr Phrase kOwnName = trc("the name of this language", "English");

inline constexpr Phrase kLineAndColumn = tr("line {0}, column {1}");
inline constexpr Phrase kRowAndFigure = tr("row {0}, figure {1}");
inline constexpr Phrase kPage = tr("page {0}");
inline constexpr Phrase kAdvice = tr("What to try: {0}");
inline constexpr Phrase kMoreDoubts = tr("More doubts: {0}. --overlay and --json show them all.");
inline constexpr Phrase kCrossedOut = tr("Marks left out as crossed out: {0}.");
inline constexpr Phrase kRubbedOut = tr("Marks left out as rubbed out: {0}.");
inline constexpr Phrase kNoResult = tr("The program printed nothing and left nothing on the stack.");
inline constexpr Phrase kRenamed = tr("{0} has no figure of its own, so it is drawn as {1}.");

inline constexpr Phrase kAssembler = tr("assembler");
inline constexpr Phrase kCalledAt = tr("in {0}, called at {1}");
inline constexpr Phrase kTimes = trn("{0} ({1} time)", "{0} ({1} times)", 1);
inline constexpr Phrase kMoreCalls = tr("… and more calls");

// The console.
inline constexpr Phrase kWelcome = tr("{0}. Type :help for help, and :quit or Ctrl-D to leave.");
inline constexpr Phrase kReplHelp =
    tr("Each entry runs as soon as it is whole, and what it defines is kept. An empty line ends an entry that could go "
       "on.\n"
       "  :list   show the functions and the variables\n"
       "  :reset  forget them\n"
       "  :quit   leave");

// The trace and the animation.
inline constexpr Phrase kProgram = tr("Program");
inline constexpr Phrase kRpn = tr("RPN");
inline constexpr Phrase kStep = tr("Step");
inline constexpr Phrase kStepOf = tr("Step {0} of {1}");
inline constexpr Phrase kWhere = tr("Where");
inline constexpr Phrase kFigure = tr("figure {0}");
inline constexpr Phrase kInstruction = tr("Instruction");
inline constexpr Phrase kStepLog = tr("Step log");
inline constexpr Phrase kStackHistory = tr("Stack history");
inline constexpr Phrase kStack = tr("Stack");
inline constexpr Phrase kOutput = tr("Output");
inline constexpr Phrase kTraceCut = tr("These are the first {0} of {1} steps; --max-trace shows more.");
inline constexpr Phrase kOpenCalls = tr("Calls");

inline constexpr Phrase kPushes = tr("push {0}");
inline constexpr Phrase kPops = tr("take {0} off");
inline constexpr Phrase kSwaps = tr("swap {0} and {1}");
inline constexpr Phrase kLoads = tr("{0} is {1}");
inline constexpr Phrase kStores = tr("keep {1} in {0}");
inline constexpr Phrase kGives = tr("{0} gives {1}");
inline constexpr Phrase kPrints = tr("show {0}");
inline constexpr Phrase kIsTrue = tr("{0} is true");
inline constexpr Phrase kIsFalse = tr("{0} is false");
inline constexpr Phrase kFalseSkips = tr("{0} is false: skip this part");
inline constexpr Phrase kTrueForRound = tr("{0} is true: round {1}");
inline constexpr Phrase kFalseEndsLoop = tr("{0} is false: the loop is done");
inline constexpr Phrase kSkipsElse = tr("skip the ELSE");
inline constexpr Phrase kSkipsBranches = tr("skip the other choices");
inline constexpr Phrase kTestsAgain = tr("go back and test again");
inline constexpr Phrase kLeavesLoop = tr("leave the loop");
inline constexpr Phrase kEndsRound = tr("skip the rest of this round");
inline constexpr Phrase kKeepsForLater = tr("keep this for later");
inline constexpr Phrase kRoundOf = tr("round {0} of {1}");
inline constexpr Phrase kNoRounds = tr("no rounds to do: skip the loop");
inline constexpr Phrase kJumps = tr("jump");
inline constexpr Phrase kGoesOn = tr("go on");
inline constexpr Phrase kRepeats = tr("rounds to do: {0}");
inline constexpr Phrase kNextRound = tr("next round");
inline constexpr Phrase kLoopEnds = tr("the loop is done");
inline constexpr Phrase kMarks = tr("note the stack's height");
inline constexpr Phrase kHolds = tr("that is true");
inline constexpr Phrase kFails = tr("that is false");
inline constexpr Phrase kCalls = tr("call {0}");
inline constexpr Phrase kCallsWith = tr("call {0} with {1}");
inline constexpr Phrase kReturns = tr("return {0}");
inline constexpr Phrase kReturnsNothing = tr("return no value");
inline constexpr Phrase kChecks = tr("check {0}");
inline constexpr Phrase kBecomes = tr("{0} becomes {1}");
inline constexpr Phrase kMakes = tr("make {0}");
inline constexpr Phrase kCopies = tr("copy {0}");
inline constexpr Phrase kReads = tr("read {0}");
inline constexpr Phrase kLengthIs = tr("the length is {0}");
inline constexpr Phrase kPointsAt = tr("point at {0}");
inline constexpr Phrase kFrees = tr("free {0}");
inline constexpr Phrase kWatches = tr("watch for errors");
inline constexpr Phrase kStopsWatching = tr("no error came");
inline constexpr Phrase kCatches = tr("catch the error {0}");

// The cards.
inline constexpr Phrase kKeyTitle = tr("The figures of Shapelang");
inline constexpr Phrase kInscribed = tr("With a sign inside: any pencil will do");
inline constexpr Phrase kPlain = tr("Plain: colour and filling matter");
inline constexpr Phrase kNumbers = tr("Numbers");
inline constexpr Phrase kOperators = tr("Signs");
inline constexpr Phrase kControl = tr("Control");
inline constexpr Phrase kVariables = tr("Variables");
inline constexpr Phrase kTipOrder = tr("Put the figures in rows, from left to right, and do not let them touch.");
inline constexpr Phrase kTipDigits = tr("Digits side by side make one number. A wide gap or a new row parts them.");
inline constexpr Phrase kTipByHand =
    tr("By hand, an outline may hold any letter but I and O, or a number of up to four digits. Cross out a mistake.");
inline constexpr Phrase kTipBlocks = tr("Plain figures have no DO or END: use ( and ) instead.");
inline constexpr Phrase kTipPhoto = tr("Photograph the whole sheet from above, in good light.");
inline constexpr Phrase kCuttingHint = tr("Cut along the lines, and lay the cards in rows.");

// The scores of `eval`.
inline constexpr Phrase kProgramScore = tr("{0} of {1} right ({2}%), {3} flagged, {4} silently misread");
inline constexpr Phrase kShapeScore = tr("{0} of {1} shapes ({2}%), {3} extra");
inline constexpr Phrase kFigureScore = tr("figures: {0}% of {1} right");
inline constexpr Phrase kConfusions = tr("commonest confusions (drawn → read):");
inline constexpr Phrase kFailedTags = tr("failures by tag:");
inline constexpr Phrase kNothing = tr("nothing");
inline constexpr Phrase kFlagged = tr("flagged");
inline constexpr Phrase kSilent = tr("silently misread");
inline constexpr Phrase kMissedShapes = tr("shapes missed: {0}, extra: {1}");
inline constexpr Phrase kDrawn = tr("drawn: {0}");
inline constexpr Phrase kRead = tr("read: {0}");
inline constexpr Phrase kFailures = tr("Failures: {0}");

}  // namespace shapelang::cli::words
