#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// What can be wrong with a teacher's files and calls.
namespace shapelang::cli::messages {

inline constexpr Phrase kLine = tr("line {0}");

inline constexpr Message kNoSuchTeachersFile{"no-such-file", tr("There is no file with this name."),
                                             tr("Check its spelling and its folder.")};
inline constexpr Message kNotPlainText{
    "not-text", tr("This file is not plain text."),
    tr("From a spreadsheet, use Save As and choose CSV. From a word processor, choose plain text.")};
inline constexpr Message kLaterFormat{"later-version",
                                      tr("This is of version {0}, and this Shapelang knows only version {1}."),
                                      tr("Use a newer Shapelang, or correct the number.")};

// The spec.
inline constexpr Message kNotToml{
    "bad-spec", tr("This line cannot be understood ({0})."),
    tr(R"(Write name = value, with text between straight quotes, as in prompt = "Print 10.")")};
inline constexpr Message kBareComma{
    "bad-spec", tr("A comma cannot stand by itself in {0}"),
    tr("Put several numbers between square brackets, as in [1, 5]. Programs have only whole numbers.")};
inline constexpr Message kUnknownKey{"bad-spec", tr("{0} means nothing here."), tr("Here you can write: {1}.")};
inline constexpr Message kWrongValue{"bad-spec", tr("The value of {0} does not fit."), tr("It takes {1}.")};
inline constexpr Phrase kSomeText = tr("some text between quotes");
inline constexpr Phrase kNumberWithoutQuotes = tr("numbers with no quotes round them");
inline constexpr Phrase kWholeNumber = tr("a whole number");
inline constexpr Phrase kNumberList = tr("a list of whole numbers, such as [10, 10, 10]");
inline constexpr Phrase kFigureList = tr(R"(a list of figures or numbers, such as ["FOR", "*", "10"])");
inline constexpr Phrase kPointsRange = tr("a number from 0 to 1000, with at most two decimals after a point");
inline constexpr Phrase kTrueOrFalse = tr("true or false");
inline constexpr Phrase kTables = tr("the heading [[{0}]] above each");
inline constexpr Phrase kCodeForm = tr("the six letters and digits at the top of a printed sheet, between quotes");
inline constexpr Message kNoExercises{"bad-spec", tr("There are no exercises."),
                                      tr("Start each with a line that says [[exercise]].")};
inline constexpr Message kNoPrompt{"bad-spec", tr("This exercise has no prompt."),
                                   tr(R"(Add a line such as prompt = "Print 10.")")};
inline constexpr Message kNoExpectation{"bad-spec", tr("Nothing here says what a right answer does."),
                                        tr(R"(Add output = [10], result = 10 or solution = "5 + 5 PRINT".)")};
inline constexpr Message kBadSolution{"bad-spec", tr("The solution would not earn the points. {0}"),
                                      tr("Correct the solution, or what the exercise asks for.")};
inline constexpr Message kRequiredAndForbidden{"bad-spec", tr("{0} is both required and forbidden."),
                                               tr("Take it out of one list.")};
inline constexpr Message kDoesNotFit{"bad-spec", tr("This exercise does not fit on a page."),
                                     tr("Shorten its prompt, or give it fewer rows.")};
inline constexpr Message kTooManyPages{"bad-spec",
                                       trn("A worksheet can have {0} page, and this exercise would come after them.",
                                           "A worksheet can have {0} pages, and this exercise would come after them."),
                                       tr("Split it into two worksheets.")};
inline constexpr Message kNoFont{
    "no-font", tr(R"(No installed font has all the letters of "{0}", so some will print as boxes.)"),
    tr("Install a font for its script, such as fonts-noto-core or fonts-noto-cjk, and make the PDF again.")};

// Tables.
inline constexpr Message kNoHeader{"bad-table", tr("No row names the columns."),
                                   tr("Put a row above the others that says: {0}")};
inline constexpr Message kColumnTwice{"bad-table", tr("Two columns are called {0}."), tr("Rename or remove one.")};
inline constexpr Message kOpenQuote{"bad-table",
                                    tr("A quotation mark opens here and does not close where the cell ends."),
                                    tr("Close it, or save the file again from a spreadsheet.")};
inline constexpr Message kTooManyCells{"bad-table", tr("This row has more cells than there are columns."),
                                       tr("If a cell holds a {0} put the whole cell between quotes.")};

inline constexpr Message kBadWorkbook{"bad-table", tr("This does not open as an .xlsx workbook ({0})."),
                                      tr("From a spreadsheet, use Save As and choose CSV or .xlsx.")};
inline constexpr Message kEncodingGuessed{
    "encoding-guessed", tr("This file does not say how its accents are stored. The best guess, {0}, gives: {1}"),
    tr("If that is wrong, save it as CSV UTF-8 or as .xlsx.")};

// The roster.
inline constexpr Message kNoNameColumn{"bad-roster", tr("It is not clear which column has the names: {0}."),
                                       tr("Change its heading to: name")};
inline constexpr Message kBareNames{
    "bare-names", tr("No row names the columns, so each line is taken for a pupil, starting with {0}."),
    tr("If that one is a heading, change it to: name")};
inline constexpr Message kNameTwice{"bad-roster", tr("The name {0} is on line {1} too."),
                                    tr("Tell the two apart, by an initial or by a column of IDs.")};
inline constexpr Message kNoPupils{"bad-roster", tr("There are no pupils below the header."),
                                   tr("Add a row for each.")};
inline constexpr Message kNoId{"bad-roster", tr("{0} has no ID."), tr("Give each pupil one, or remove the row.")};
inline constexpr Message kNoName{"bad-roster", tr("{0} has no name beside it."),
                                 tr("Add the pupil's name, or remove the row if it is no pupil's.")};
inline constexpr Message kIdTwice{"bad-roster", tr("The ID {0} is on line {1} too."),
                                  tr("Give each pupil one row, and an ID of their own.")};
inline constexpr Message kIdTooLong{"bad-roster",
                                    trn("The ID {0} is longer than the {1} byte that a corner code holds.",
                                        "The ID {0} is longer than the {1} bytes that a corner code holds.", 1),
                                    tr("Use a shorter one.")};
inline constexpr Message kIdRounded{"bad-roster", tr("A spreadsheet has rounded the ID to {0}."),
                                    tr("Format the column as text, enter the IDs again, and save.")};

// Corrections.
inline constexpr Message kBadCorrection{
    "bad-correction", tr("{0} is not a figure."),
    tr("Type the figures that the pupil drew, or one of the words blank, wrong, correct and undo.")};
inline constexpr Message kIncompleteCorrection{
    "bad-correction", tr("This row does not say what it corrects."),
    tr("A program or points need a student and an exercise's number. A name needs a student, and no exercise.")};
inline constexpr Message kBadPoints{"bad-correction", tr("{0} is not a number of points."),
                                    tr("Type a number such as 2 or 0.5, or undo.")};
inline constexpr Message kTooManyPoints{
    "unused-correction", tr("This row gives {0} where the exercise is worth {1}, so its points were not applied."),
    tr("Give fewer, or raise the exercise's points.")};
inline constexpr Message kCorrectedTwice{"bad-correction", tr("Line {0} corrects the same thing in another way."),
                                         tr("Remove one of the two.")};
inline constexpr Message kCorrectionFitsNothing{
    "unused-correction", tr("These results have no such scan, student or exercise, so this row was not applied."),
    tr("Check that the file is for this class and worksheet, and that its scans have been graded into this folder.")};

// The folder of results.
inline constexpr Message kFolderInUse{"folder-in-use", tr("Another run is working in {0}."),
                                      tr("Wait for it to finish.")};
inline constexpr Phrase kHoldsAnother = tr("{0} holds the results of {1}, and this call is for {2}.");
inline constexpr Message kFolderOfAnother{
    "folder-of-another-pile", kHoldsAnother,
    tr("Give -o another folder, or call grade with the same exercises and options as before.")};
inline constexpr Message kFolderOfAnotherWorksheet{
    "folder-of-another-pile", kHoldsAnother,
    tr(R"(Give -o another folder. If you only reworded the worksheet, add a first line to it: code = "{3}")")};
inline constexpr Message kBadState{
    "bad-state", tr("The progress in {0} cannot be read or saved ({1})."),
    tr("Check that the disk is not full. If the file is damaged, move it away and give all the scans again: "
       "corrections.csv has your corrections.")};

// Wrong calls.
inline constexpr Message kNeedsOneSpec{"wrong-call", tr("Name one file of exercises."),
                                       tr("As in: shapelang worksheet loops.toml -o loops.pdf")};
inline constexpr Message kNoScans{"wrong-call", tr("There are no scans to mark."),
                                  tr("Name them, as in: shapelang grade loops.toml scans.pdf -o marks")};
inline constexpr Message kExpectWithSpec{"wrong-call",
                                         tr("--expect is for free pages; a worksheet says itself what is expected."),
                                         tr("Leave out either --expect or the .toml file.")};

// Pages that are rejected. The code is the reason in rejects.csv.
inline constexpr Message kNoCodes{"no-codes", tr("This page has no corner codes that can be read."),
                                  tr("If it is a worksheet, scan it again with all four corners in the picture.")};
inline constexpr Message kTooFewCodes{
    "no-codes", tr("This is page {1} of student {0}, but too few of its corner codes can be read to find the boxes."),
    tr("Scan it again, flat, with all four corners in the picture.")};
inline constexpr Message kSeveralPages{"several-pages", tr("This picture shows more than one page."),
                                       tr("Scan or photograph one page at a time.")};
inline constexpr Message kAnotherWorksheet{
    "another-worksheet", tr("This page is of the worksheet {0}, not of {1}."),
    tr(R"(Grade it with its own file. If you only reworded this one after printing, add a first line: code = "{0}")")};
inline constexpr Message kAnotherLayout{
    "another-worksheet", tr("The boxes of this page are not where the file of exercises now puts them."),
    tr("Give the exercises the order, the rows and the prompts that they had when it was printed.")};
inline constexpr Message kLaterSheet{"another-worksheet", tr("A newer Shapelang printed this page."),
                                     tr("Grade it with that version.")};
inline constexpr Message kNotAFreePage{"another-worksheet", tr("This is a page of the worksheet {0}, not a free page."),
                                       tr("Name the worksheet's .toml file before the scans.")};
inline constexpr Message kNoScansInFolder{"empty-folder", tr("This folder holds no scans."),
                                          tr("Use JPEG, PNG, HEIC, WebP, BMP, TIFF or PDF files.")};
inline constexpr Message kBadArchive{
    "bad-archive", tr("This cannot be unpacked ({0})."),
    tr("Download the ZIP file again. If it has a password, unpack it yourself and name the folder.")};
inline constexpr Phrase kUnpackIt = tr("Unpack it yourself, and name the folder.");
inline constexpr Message kArchiveTooLarge{
    "archive-too-large", tr("The ZIP files hold more than the limit of {0} files or {1} MiB."), kUnpackIt};
inline constexpr Message kArchiveTooDeep{"archive-too-large", tr("This ZIP file lies within two others."), kUnpackIt};
inline constexpr Message kNoScansInArchive{"empty-folder", tr("This ZIP file holds no scans."),
                                           tr("Use JPEG, PNG, HEIC, WebP, BMP, TIFF or PDF files.")};
inline constexpr Message kCrashed{"crashed", tr("Reading this crashed an earlier run, so it was passed over."),
                                  tr("Scan it again. To try it once more, delete crashes.txt from the results.")};
inline constexpr Message kNotReadYet{"not-read", tr("The run was stopped before it came to this page."),
                                     tr("Name its file again.")};

}  // namespace shapelang::cli::messages
