#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// What `worksheet --help` and `grade --help` say.
namespace shapelang::cli::help {

inline constexpr Phrase kWorksheet = tr("Make a class set of worksheets from a file of exercises");
inline constexpr Phrase kWorksheetExamples =
    tr("  shapelang worksheet loops.toml --roster class.csv -o loops.pdf\n"
       "  shapelang worksheet loops.toml --copies 30 --paper letter -o loops.pdf\n"
       "  shapelang worksheet loops.toml --answers -o key.pdf\n"
       "  shapelang worksheet loops.toml --link https://example.org/shapelang/");
inline constexpr Phrase kGrade = tr("Mark a pile of scanned worksheets, or of free pages");
inline constexpr Phrase kGradeExamples =
    tr("  shapelang grade loops.toml scans.pdf --roster class.csv -o marks\n"
       "  shapelang grade loops.toml late.jpg -o marks\n"
       "  shapelang grade loops.toml --corrections corrections.csv -o marks\n"
       "  shapelang grade --expect 10 photos/");

inline constexpr Phrase kSpec = tr("The exercises, in a .toml file");
inline constexpr Phrase kSpecAndScans =
    tr("The worksheet's .toml file, left out for free pages; then PDFs, TIFFs, photos, folders and ZIP files");
inline constexpr Phrase kRoster =
    tr("The class list, as CSV or .xlsx: names, with IDs or e-mail addresses if there are any");
inline constexpr Phrase kCopies = tr("With no roster: this many numbered copies, each with a name box (1)");
inline constexpr Phrase kFirstCopy = tr("The number of the first copy, for printing more ({0})");
inline constexpr Phrase kAnswers = tr("Make the teacher's key instead");
inline constexpr Phrase kDuplex = tr("For printing on both sides: each pupil starts on a new sheet");
inline constexpr Phrase kResultsFolder =
    tr("The folder for the results; later runs add to it. Without it, the answers are printed and nothing is kept");
inline constexpr Phrase kExpect = tr("What each free page should show, such as 10 or 1,2,3");
inline constexpr Phrase kExpectForm = tr("whole numbers with commas or spaces between, such as 10 or 1,2,3");
inline constexpr Phrase kCorrections = tr("Apply a file that was saved from the report; may be repeated");
inline constexpr Phrase kDecimalComma = tr("Write CSV files with semicolons, and 1,5 for 1.5");
inline constexpr Phrase kAnswerSteps = tr("The most steps that one answer may take ({0})");

}  // namespace shapelang::cli::help
