#pragma once

#include "cli/core/catalogue/advice.hpp"
#include "cli/core/catalogue/phrase.hpp"

/// Files that cannot be read or written, and wrong calls.
namespace shapelang::cli::messages {

inline constexpr Message kNoSuchFile{
    "no-such-file", tr("There is no file with this name."),
    tr("Check its spelling and its folder. To give a program itself, use -e, as in -e '2 + 3'.")};
inline constexpr Message kNoPermission{"no-permission", tr("You are not allowed to open this file."),
                                       tr("Ask its owner for a copy, or for permission to read it.")};
inline constexpr Message kCannotOpen{"cannot-open", tr("This file cannot be read ({0})."),
                                     tr("Copy it to your own folder, and try again.")};
inline constexpr Message kEmptyFolder{"empty-folder", tr("This folder holds nothing to read."),
                                      tr("Name the folder that the files are in: folders inside it are not searched.")};
inline constexpr Message kEmptyFile{"empty-file", tr("This file is empty."), tr("Save or copy it again.")};
inline constexpr Message kNotAPicture{"not-a-picture", tr("This file is not a picture."),
                                      tr("Use a JPEG, PNG, HEIC, WebP, BMP, TIFF or PDF file.")};
inline constexpr Message kNotText{"not-text", tr("This file is neither a picture nor plain text."),
                                  tr("Save a program as plain text in UTF-8, or a picture as JPEG, PNG or PDF.")};
inline constexpr Message kUnsupportedFormat{"unsupported-format", tr("{0} files do not open."),
                                            tr("Save it as JPEG, PNG or PDF.")};
inline constexpr Message kUnsupportedKind{"unsupported-kind",
                                          tr("This is a rare kind of {0} file that does not open ({1})."),
                                          tr("Open it in another program, and save it as an ordinary JPEG or PNG.")};
inline constexpr Message kFileCutOff{"file-cut-off", tr("This {0} file is cut off: its end is missing."),
                                     tr("Copy or download it again.")};
inline constexpr Message kDamaged{"damaged", tr("This {0} file is damaged ({1})."),
                                  tr("Copy it again, or take the picture again.")};
inline constexpr Message kEncrypted{"encrypted", tr("This {0} file is encrypted, and needs a password."),
                                    tr("Open it with its password, and save a copy without one.")};
inline constexpr Message kPictureTooLarge{
    "picture-too-large",
    tr("The picture has {0} x {1} pixels, more than the limit of {2} megapixels."),
    {tr("Make it smaller, or raise the limit with --max-megapixels."), words::kMakeItSmaller}};
inline constexpr Message kFileTooLarge{"file-too-large", tr("This is longer than the limit of {0} MiB."),
                                       tr("Split it into smaller files.")};
inline constexpr Message kNoSuchPage{"no-such-page", tr("There is no page {0}: the last one is page {1}."),
                                     tr("Give --page a smaller number.")};
inline constexpr Message kBadTruth{"bad-truth", tr("Line {0} does not describe a picture ({1})."),
                                   tr(R"(Each line is a JSON object with "file", and "program" or "shapes".)")};
inline constexpr Message kCannotWrite{
    "cannot-write", tr("{0} cannot be written ({1})."),
    tr("Check that its folder exists, that you may write there, and that the disk is not full.")};
inline constexpr Message kWouldOverwrite{"would-overwrite", tr("Writing {0} would destroy a file that is being read."),
                                         tr("Give the output another name.")};
inline constexpr Message kNotInstalled{"not-installed", tr("A part of Shapelang, {0}, does not load ({1})."),
                                       tr("Install Shapelang again.")};
inline constexpr Message kUnexpected{
    "unexpected", tr("Shapelang could not finish this ({0})."),
    tr("Check that the computer has free memory. If it has, the fault is in Shapelang: please report it.")};

// Wrong calls.
inline constexpr Message kWrongCall{"wrong-call", tr("The command was not understood ({0})."),
                                    tr("Add --help to see what it takes, with examples.")};
inline constexpr Message kUnknownWord{"wrong-call", tr("{0} is not a command or an option that fits here."),
                                      tr("Add --help to see those that do. To run a picture: shapelang run photo.jpg")};
inline constexpr Message kNoCommand{
    "wrong-call", tr("Say what to do."),
    tr("shapelang run photo.jpg runs a picture, and shapelang --help lists the other commands.")};
inline constexpr Message kNeedsOneValue{"wrong-call", tr("{0} must be given once, with a value after it."),
                                        tr("Add --help to see what it takes, with examples.")};
inline constexpr Message kNoInput{"wrong-call", tr("There is nothing to work on."),
                                  tr("Name a file, as in: shapelang run photo.jpg")};
inline constexpr Message kBadValue{"wrong-call", tr(R"({0} cannot be "{1}".)"), tr("It takes {2}.")};
inline constexpr Phrase kNumberRange = tr("a whole number from {0} to {1}");
inline constexpr Phrase kFileEnding = tr("a file name that ends in {0}");
inline constexpr Phrase kFixForm =
    tr("a figure's number and what the figure is, such as 4=7, 2=PRINT, '3=*' or 5=none");
inline constexpr Message kNoSuchFigure{"wrong-call", tr("--fix names figure {0}, but the number of figures is {1}."),
                                       tr("--overlay seen.png shows each figure's number.")};
inline constexpr Message kNeedsOneInput{"wrong-call", tr("{0} works on one program at a time."),
                                        tr("Name a single file, and choose one of its pages with --page.")};
inline constexpr Message kNeedsPicture{"wrong-call", tr("{0} is for pictures, and this is text."),
                                       tr("Leave it out, or name a picture.")};
inline constexpr Message kNeedsShapelang{"wrong-call", tr("{0} is for Shapelang programs, and this is {1}."),
                                         tr("Use run, or compile --emit asm.")};

}  // namespace shapelang::cli::messages
