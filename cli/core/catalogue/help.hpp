#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// What `--help` says.
namespace shapelang::cli::help {

inline constexpr Phrase kShapelang = tr("Shapelang runs programs that are drawn as figures on paper.");
inline constexpr Phrase kShapelangExamples =
    tr("  shapelang run photo.jpg\n"
       "  shapelang run -e '2 + 5 * 3' --trace\n"
       "  shapelang cards -o cards.pdf\n"
       "  shapelang run --help");
inline constexpr Phrase kProgramExitCodes =
    tr("Exit codes: 0 done, 1 an error in the program, 2 a wrong call or a bad file, 3 an unsure or empty picture.");
inline constexpr Phrase kPictureExitCodes =
    tr("Exit codes: 0 done, 2 a wrong call or a bad file, 3 an unsure or empty picture.");
inline constexpr Phrase kCallExitCodes =
    tr("Exit codes: 0 done, 2 a wrong call, or a file that cannot be read or written.");
inline constexpr Phrase kReplExitCodes = tr("Exit codes: 0 whatever the entries did, 2 a wrong call or a bad file.");
inline constexpr Phrase kEvalExitCodes = tr("Exit codes: 0 whatever the score, 2 a wrong call or a bad file.");
inline constexpr Phrase kLiveExitCodes =
    tr("Exit codes: 0 whatever the programs did, 2 a wrong call, or a camera, video or recording that fails.");
inline constexpr Phrase kServeExitCodes =
    tr("Exit codes: 2 a wrong call, or a port that cannot be opened. Otherwise it runs until it is stopped.");
inline constexpr Phrase kGradeExitCodes =
    tr("Exit codes: 0 all is marked, 2 a wrong call, a bad file or an unused correction, 3 answers to review or pages "
       "rejected.");
inline constexpr Phrase kAnyExitCodes = tr("Exit codes: 0 done, 2 a wrong call. Each command's help has its own.");

// Headings.
inline constexpr Phrase kUsage = tr("Usage");
inline constexpr Phrase kCommand = tr("Command");
inline constexpr Phrase kCommands = tr("Commands");
inline constexpr Phrase kInputs = tr("Inputs");
inline constexpr Phrase kOptions = tr("Options");
inline constexpr Phrase kPictures = tr("Pictures");
inline constexpr Phrase kLimits = tr("Limits");
inline constexpr Phrase kRequired = tr("(required)");
inline constexpr Phrase kExamples = tr("Examples");

// Commands.
inline constexpr Phrase kRun = tr("Read a picture or a text program, and run it");
inline constexpr Phrase kRunExamples =
    tr("  shapelang run photo.jpg --overlay seen.png\n"
       "  shapelang run photo.jpg --fix 4=7\n"
       "  shapelang run -e 'FOR 3 DO 2 * 5 PRINT END' --animate\n"
       "  shapelang run fibonacci.funx\n"
       "  shapelang run power.asm --push 2 --push 5\n"
       "  shapelang run scans/ --json");
inline constexpr Phrase kRead = tr("Print the program in a picture as text, without running it");
inline constexpr Phrase kReadExamples =
    tr("  shapelang read photo.jpg > program.shape\n"
       "  shapelang read class.pdf --json");
inline constexpr Phrase kCompile = tr("Show a program's tokens, its expanded RPN or its assembler");
inline constexpr Phrase kCompileExamples =
    tr("  shapelang compile -e '(3 - 1) * 4' --emit rpn\n"
       "  shapelang compile program.shape --emit asm > program.asm");
inline constexpr Phrase kRepl = tr("Type a program bit by bit, and see each bit run");
inline constexpr Phrase kReplExamples =
    tr("  shapelang repl --lang funx\n"
       "  shapelang repl functions.funx");
inline constexpr Phrase kReplFiles = tr("Programs to enter first. The first one's extension tells the language");
inline constexpr Phrase kDraw = tr("Draw a program as figures");
inline constexpr Phrase kDrawExamples =
    tr("  shapelang draw program.shape -o program.pdf\n"
       "  shapelang draw -e '12 + 3 PRINT' --alphabet plain -o sum.png");
inline constexpr Phrase kCards = tr("Make a deck of figures to print and cut out, with a one-page key");
inline constexpr Phrase kCardsExamples =
    tr("  shapelang cards -o cards.pdf\n"
       "  shapelang cards -o cards.pdf --alphabet both --paper letter");
inline constexpr Phrase kEval = tr("Measure how well a folder of pictures is read");
inline constexpr Phrase kEvalExamples =
    tr("  shapelang eval pages/\n"
       "  shapelang eval pages/ --failures --contact-sheet failures.png");

// Options.
inline constexpr Phrase kHelp = tr("Show this help");
inline constexpr Phrase kVersion = tr("Show the version");
inline constexpr Phrase kLanguage = tr("The language of messages (default: the locale's)");
inline constexpr Phrase kVerbose = tr("Log what happens, and how long it takes");
inline constexpr Phrase kJson = tr("Answer in JSON, one object a line");
inline constexpr Phrase kFiles = tr("Pictures, text programs or folders; - is standard input");
inline constexpr Phrase kPictureFiles = tr("Pictures or folders; - is standard input");
inline constexpr Phrase kSets = tr("Folders that hold pictures and a truth.jsonl");
inline constexpr Phrase kText = tr("A program, given here instead of in a file");
inline constexpr Phrase kLang = tr("What a text is written in, where its extension does not tell");
inline constexpr Phrase kRpn = tr("The program is already in RPN");
inline constexpr Phrase kTruncate = tr("// drops the fraction instead of rounding");
inline constexpr Phrase kPush = tr("Put a number on the stack first; may be repeated");
inline constexpr Phrase kTrace = tr("Show the RPN, the step log and the stack history");
inline constexpr Phrase kAnimate = tr("Play the steps in the terminal");
inline constexpr Phrase kSpeed = tr("Steps a second for --animate (default: {0})");
inline constexpr Phrase kDrawResult = tr("Draw what was printed, or the result, as figures");
inline constexpr Phrase kEmit = tr("The stage to show (default: rpn, or asm for a text language)");
inline constexpr Phrase kDrawingFile = tr("The file to write: .png, .svg or .pdf");
inline constexpr Phrase kAsIs = tr("Draw it even if it is RPN, or has a mistake for a class to find");
inline constexpr Phrase kPdfFile = tr("The PDF to write");
inline constexpr Phrase kAlphabet = tr("Figures with a sign inside (the default), or plain ones");
inline constexpr Phrase kPaper = tr("The paper of a PDF (default: a4)");
inline constexpr Phrase kFailures = tr("List each picture that was not read right");
inline constexpr Phrase kContactSheet = tr("Show those pictures together in one");
inline constexpr Phrase kFix = tr("Say what a figure is: 4=7, 1=250, '2=*' or 5=none; may be repeated");
inline constexpr Phrase kBestGuess = tr("Use a reading even if it is unsure");
inline constexpr Phrase kSeparateDigits = tr("Make every digit its own number");
inline constexpr Phrase kPage = tr("Read only this page of a PDF or a TIFF");
inline constexpr Phrase kOverlay = tr("Draw what was read on a copy of the picture");
inline constexpr Phrase kDebugDir = tr("Write each stage's picture and time to this folder");
inline constexpr Phrase kJobs = tr("How many pages to work on at once (default: one for each core)");
inline constexpr Phrase kMaxMegapixels = tr("Megapixels in a picture (default: {0})");
inline constexpr Phrase kMaxFigures = tr("Figures on a page (default: {0})");
inline constexpr Phrase kMaxText = tr("MiB of program text (default: {0})");
inline constexpr Phrase kMaxSteps = tr("Steps, or 0 for no limit (default: {0})");
inline constexpr Phrase kMaxMemory = tr("MiB of memory for the running program (default: {0})");
inline constexpr Phrase kMaxCalls = tr("Calls that may be nested (default: {0})");
inline constexpr Phrase kMaxOutput = tr("MiB of output (default: {0})");
inline constexpr Phrase kMaxTrace = tr("Steps that --trace and --animate show (default: {0})");

}  // namespace shapelang::cli::help
