#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// The words on worksheets, and in the results of marking them.
namespace shapelang::cli::words {

// The printed sheet.
inline constexpr Phrase kName = tr("Name");
inline constexpr Phrase kCopy = tr("No. {0}");
inline constexpr Phrase kPageOf = tr("Page {0} of {1}");
inline constexpr Phrase kTeachersKey = tr("Teacher's key");
inline constexpr Phrase kPoints = trn("{0} point", "{0} points");
inline constexpr Phrase kRuleUse = tr("You must use {0}.");
inline constexpr Phrase kRuleAvoid = tr("Do not use {0}.");
inline constexpr Phrase kRuleAtMost = trn("Draw only {0} figure.", "Draw {0} figures or fewer.");
inline constexpr Phrase kRuleGiven = trn("{0} already holds a number.", "{0} already hold numbers.", 1);
inline constexpr Phrase kTimesSign = tr("{0} (times)");
inline constexpr Phrase kDivideSign = tr("{0} (divide)");
inline constexpr Phrase kAnd = trc("a list of figures", "{0} and {1}");
inline constexpr Phrase kNor = trc("after Do not use", "{0} or {1}");
inline constexpr Phrase kHowToCancel = tr("Made a mistake? Put a big cross through the figure, or rub it out well.");
inline constexpr Phrase kInscribedHint =
    tr("Draw in rows, inside the box, and do not let figures touch. Digits side by side make one number.");
inline constexpr Phrase kPlainHint =
    tr("Draw in rows, inside the box. Numbers are purple, letters are green, and the rest is black.");
inline constexpr Phrase kKeyPrints = tr("prints {0}");
inline constexpr Phrase kKeyGives = tr("gives {0}");

// Why an answer did not earn its points.
inline constexpr Phrase kWithPresets = tr("With {0}: {1}");
inline constexpr Phrase kPrintsOther = tr("It prints {0} and should print {1}.");
inline constexpr Phrase kGivesOther = tr("It gives {0} and should give {1}.");
inline constexpr Phrase kLacksFigure = tr("It must use {0}");
inline constexpr Phrase kUsesForbidden = tr("It must not use {0}");
inline constexpr Phrase kTooLong = trn("It has {0} figure, and may have {1}.", "It has {0} figures, and may have {1}.");
inline constexpr Phrase kPrintsTooMuch = tr("It prints thousands of numbers, and may never stop.");
inline constexpr Phrase kCasesPassed = tr("Tries that it gets right: {0} of {1}.");
inline constexpr Phrase kRuled = tr("Marked by the teacher.");

// Verdicts.
inline constexpr Phrase kCorrect = tr("Correct");
inline constexpr Phrase kWrong = tr("Wrong");
inline constexpr Phrase kError = tr("Error");
inline constexpr Phrase kBlank = tr("Blank");
inline constexpr Phrase kReview = tr("To review");
inline constexpr Phrase kMissing = tr("No scan");
inline constexpr Phrase kRan = tr("Ran");

// Why an answer is to be reviewed.
inline constexpr Phrase kDoubtFigure = tr("A figure is in doubt.");
inline constexpr Phrase kDoubtColor = tr("Plain figures need a colour scan, with numbers in purple.");
inline constexpr Phrase kDoubtTurned = tr("It is not clear which way up it is.");
inline constexpr Phrase kDoubtPicture = tr("The figures are too small or too blurred to be read safely.");
inline constexpr Phrase kDoubtNoFigures = tr("There are marks, but none reads as a figure.");
inline constexpr Phrase kDoubtLeftOut = tr("A mark as large as a figure was left out of the reading.");
inline constexpr Phrase kDoubtOutside = tr("Some of the drawing lies outside the box.");
inline constexpr Phrase kDoubtHidden = tr("Part of the box is covered, cut off or lost in glare.");
inline constexpr Phrase kDoubtTakenBack = tr("What was drawn is crossed out or rubbed out.");
inline constexpr Phrase kDoubtFaint = tr("All of the drawing is faint, and may have been rubbed out.");
inline constexpr Phrase kDoubtOneBit = tr("This black-and-white scan may have lost pencil. Look at the paper.");
inline constexpr Phrase kDoubtBack = tr("There is drawing on the back of this page.");
inline constexpr Phrase kDoubtGiven = tr("This page could not be read. Find the answer on it, and mark it yourself.");
inline constexpr Phrase kDoubtDisagree = tr("The scans of this page disagree.");

// Tables.
inline constexpr Phrase kGradebook = tr("Gradebook");
inline constexpr Phrase kAnswersSheet = tr("Answers");
inline constexpr Phrase kStudent = tr("Student");
inline constexpr Phrase kTotal = tr("Total");
inline constexpr Phrase kExercise = tr("Exercise {0}");
inline constexpr Phrase kScore = tr("{0} of {1}");
inline constexpr Phrase kScoreInPercent = tr("{0} of {1} ({2}%)");
inline constexpr Phrase kProbablyAbsent = tr("Probably absent");
inline constexpr Phrase kAverages = tr("Averages");
inline constexpr Phrase kClassAverage = tr("Class average");
inline constexpr Phrase kScoreSoFar = tr("{0} of {1} so far");
inline constexpr Phrase kReadAs = tr("Read as: {0}");
inline constexpr Phrase kFreePages = tr("Free pages");
inline constexpr Phrase kShouldGive = tr("Each should give {0}.");
inline constexpr Phrase kNoPages = tr("No page has been marked.");

// The summary, on the terminal and in the report.
inline constexpr Phrase kPageCounts = tr("Pages: {0}. Marked: {1}. Blank backs: {2}. Rejected: {3}.");
inline constexpr Phrase kNewPages = tr("Read in this run: {0}.");
inline constexpr Phrase kNoScanOf = tr("No scan");
inline constexpr Phrase kUntouched = tr("Probably absent, since the whole sheet is blank");
inline constexpr Phrase kDisputed = tr("Given to nobody, since the sheet was printed for another name");
inline constexpr Phrase kRenumbered = tr("Given by the printed name, since the class list has other IDs now");
inline constexpr Phrase kOneBitScans =
    tr("Black-and-white (1-bit) scans, which can lose pencil; scan in colour or grey");
inline constexpr Phrase kBacks = tr("Drawing on the back of a page");
inline constexpr Phrase kPagesLacking = tr("Pages missing");
inline constexpr Phrase kScannedTwice = tr("Scanned more than once");
inline constexpr Phrase kNotOnRoster = tr("Not on the roster");
inline constexpr Phrase kUnnamed = tr("Sheets with no name yet");
inline constexpr Phrase kAndMore = tr("and {0} more");
inline constexpr Phrase kOpenReport = tr("The report is {0}");
inline constexpr Phrase kOpenToReview = tr("To review, open {0}");
inline constexpr Phrase kKeepToReview = tr("To review them, add -o and a folder.");

// The report.
inline constexpr Phrase kReviewHeading = tr("To review");
inline constexpr Phrase kReviewIntro =
    tr("These have no mark until you say what was drawn. Confirm each reading or type over it, then save.");
inline constexpr Phrase kNothingToReview = tr("Nothing needs reviewing.");
inline constexpr Phrase kWhoseSheet = tr("Whose sheet is this?");
inline constexpr Phrase kWhyDisputed =
    tr("The class list has another name under this sheet's ID, or another pupil handed it in.");
inline constexpr Phrase kPointsOutOf = tr("Points, of {0}");
inline constexpr Phrase kPointsFromTo = tr("Give from 0 to {0} points.");
inline constexpr Phrase kComment = tr("Comment");
inline constexpr Phrase kConfirm = tr("Confirm reading");
inline constexpr Phrase kConfirmName = tr("Confirm name");
inline constexpr Phrase kReviewKeys =
    tr("Enter confirms and goes on; a button's key presses it. E edits the program, P the points, M the comment.");
inline constexpr Phrase kMarkCorrect = tr("Mark correct");
inline constexpr Phrase kMarkWrong = tr("Mark wrong");
inline constexpr Phrase kUndo = tr("Undo");
inline constexpr Phrase kSettled = tr("Settled");
inline constexpr Phrase kWithdrawnNote = tr("The correction will be taken back.");
inline constexpr Phrase kNotAFigure = tr("{0} is not a figure.");
inline constexpr Phrase kSave = tr("Save corrections");
inline constexpr Phrase kProgress = tr("Changes: {0}. Left to review: {1}.");
inline constexpr Phrase kAfterSaving =
    tr("Saved. Put corrections.csv in this report's folder, or name it with --corrections, and run grade again.");
inline constexpr Phrase kPagesHeading = tr("Pages");
inline constexpr Phrase kRejected = tr("Rejected");
inline constexpr Phrase kExercisesHeading = tr("Exercises");
inline constexpr Phrase kCommonestWrong = tr("Commonest wrong answers");
inline constexpr Phrase kEveryAnswer = tr("Every answer");
inline constexpr Phrase kEveryAnswerIntro = tr("Any reading can be corrected here too.");
inline constexpr Phrase kCorrected = tr("corrected");

}  // namespace shapelang::cli::words
