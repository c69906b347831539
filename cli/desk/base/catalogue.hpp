#pragma once

#include "cli/core/catalogue/phrase.hpp"

namespace shapelang::cli::help {

inline constexpr Phrase kDesk = tr("Open the teacher's desk: write, print and mark worksheets in a browser");
inline constexpr Phrase kDeskExamples = tr("  shapelang desk\n  shapelang desk /media/school/shapelang");
inline constexpr Phrase kDeskFolder =
    tr("Where classes and worksheets are kept (default: Shapelang, in your documents)");
inline constexpr Phrase kDeskPort = tr("Listen on this port, or with 0 on any that is free");
inline constexpr Phrase kNoBrowser = tr("Only print the address");
inline constexpr Phrase kPageSeconds =
    tr("How long the reading of one page may work before it is given up (default: {0})");

}  // namespace shapelang::cli::help

namespace shapelang::cli::words {

inline constexpr Phrase kDeskOpen = tr("The desk keeps its files in {0}. Quit on the page, or press Ctrl-C.");
inline constexpr Phrase kDeskAlreadyOpen = tr("This desk is open already.");
inline constexpr Phrase kMyClass = tr("My class");
inline constexpr Phrase kNewWorksheet = tr("New worksheet");
inline constexpr Phrase kFirstPrompt = tr("Add two numbers to print 5.");
inline constexpr Phrase kClassSetFile = tr("class set");
inline constexpr Phrase kSpareCopiesFile = tr("numbered copies");
inline constexpr Phrase kCardsFile = trc("to cut out", "cards");

// What is amiss in the form.
inline constexpr Phrase kWriteAPrompt = tr("Write what the pupils are to do.");
inline constexpr Phrase kBuildASolution = tr("Build a solution that gives a number, or say what an answer must print.");
inline constexpr Phrase kPresetsForm =
    tr("Give letters their numbers like this: A = 2, B = 3. I and O cannot be used.");

// Why a page was rejected, where the usual words speak of files and commands.
inline constexpr Phrase kOfAnotherWorksheet = tr("This page is of another worksheet. Drop its file there too.");
inline constexpr Phrase kOfAnotherVersion = tr("This page was printed from another version of the worksheet.");
inline constexpr Phrase kTooHardToRead = tr("Reading this crashed or took too long. Scan it again.");

}  // namespace shapelang::cli::words

namespace shapelang::cli::messages {

inline constexpr Message kOneDeskFolder{"wrong-call", tr("A desk has one folder."),
                                        tr("Name one, or none for the usual one.")};
inline constexpr Message kWrongSecret{"wrong-token",
                                      tr("This address is incomplete, or the desk has been closed since."),
                                      tr("Open the desk again from the menu. Your work is kept.")};
inline constexpr Message kNotAtTheDesk{"not-found", tr("This is no longer at the desk."),
                                       tr("It may have been moved or deleted. Go back to your classes.")};
inline constexpr Message kClassExists{"name-in-use", tr("There is a class or a folder called {0} already."),
                                      tr("Choose another name.")};
inline constexpr Message kCannotDelete{"cannot-write", tr("{0} cannot be deleted ({1})."),
                                       tr("Close any program that is using it, and try again.")};
inline constexpr Message kChangedElsewhere{"changed-elsewhere", tr("This worksheet was changed in another window."),
                                           tr("Reload the page to go on from there.")};
inline constexpr Message kLayoutIsFixed{
    "layout-is-fixed", tr("This would move the boxes of pages that are already scanned."),
    tr("Keep each prompt to about its printed length, or start a new worksheet from this one.")};
inline constexpr Message kUnfinished{"unfinished", tr("An exercise is not finished."),
                                     tr("Finish or remove it, and then print.")};
inline constexpr Message kNotAScan{"not-a-picture", tr("{0} is not a scan, a photo or a ZIP file."),
                                   tr("Use JPEG, PNG, HEIC, WebP, BMP, TIFF or PDF files.")};
inline constexpr Message kScanTooLarge{"upload-too-large", tr("{0} is larger than the limit of {1} MiB."),
                                       tr("Scan at 200 dpi, or in several parts.")};
inline constexpr Message kDiskFull{"disk-full", tr("The disk has no room for {0}."),
                                   tr("Make room, for instance by deleting an old class.")};
inline constexpr Message kReadingStopped{"reading-stopped", tr("The reading of this file stopped ({0})."),
                                         tr("The pages that were read are kept. Try again, or scan it anew.")};
inline constexpr Message kCannotUndo{"cannot-undo", tr("This change is too old to be undone."),
                                     tr("Open the answer in the gradebook, and correct it there.")};

}  // namespace shapelang::cli::messages
