#pragma once

#include "cli/core/catalogue/advice.hpp"
#include "cli/core/catalogue/http.hpp"
#include "cli/core/catalogue/phrase.hpp"

namespace shapelang::cli::help {

inline constexpr Phrase kServe = tr("Serve the web page, to build, photograph and step through programs");
inline constexpr Phrase kServeExamples = tr("  shapelang serve\n  shapelang serve --lan");
inline constexpr Phrase kPort = tr("Listen on this port, or with 0 on any that is free (default: {0})");
inline constexpr Phrase kLan =
    tr("Let in the phones on this network that have the address, which is shown as a QR code");
inline constexpr Phrase kAllLanguages = tr("Offer Mango Bajito too, whose keywords are coarse Venezuelan slang");
inline constexpr Phrase kMaxScriptMemory = tr("MiB of memory for a program in a text language (default: {0})");
inline constexpr Phrase kMaxUpload = tr("The largest upload, in MiB (default: {0})");
inline constexpr Phrase kMaxRecorded = tr("Steps that the page can play (default: {0})");
inline constexpr Phrase kMaxSeconds = tr("How long a request may wait, and a program run (default: {0})");
inline constexpr Phrase kMaxCameras = tr("How many webcams may be watched at once (default: {0})");

}  // namespace shapelang::cli::help

namespace shapelang::cli::words {

inline constexpr Phrase kServing = tr("Open the address in a browser. Ctrl-C stops the server.");
inline constexpr Phrase kServingTheClass = tr(
    "Phones on this network can scan the code. Anyone who has the address can use the page. Ctrl-C stops the server.");
inline constexpr Phrase kNoNetwork = tr("This computer is on no network, so no phone can reach it.");
}  // namespace shapelang::cli::words

namespace shapelang::cli::messages {

inline constexpr Message kWrongToken{"wrong-token", tr("This address is incomplete, or is from an earlier lesson."),
                                     tr("Scan the teacher's code again.")};
inline constexpr Message kLanguageNotOffered{"language-not-offered", tr("This server does not offer {0}."),
                                             tr("Choose another language.")};
inline constexpr Message kTooManyTiles{"too-many-figures",
                                       trn("The program has more than the limit of {0} figure or row.",
                                           "The program has more than the limit of {0} figures or rows."),
                                       words::kMakeItSmaller};
inline constexpr Message kNotAPhoto{"not-a-photo", tr("The page reads photos, and this is a PDF."),
                                    tr("Take a photo or a screenshot of it.")};
inline constexpr Message kBusy{"busy", tr("The server has too much to do just now."), tr("Try again in a moment.")};
inline constexpr Message kTooManyCameras{"too-many-cameras",
                                         trn("The server is already watching its limit of {0} camera.",
                                             "The server is already watching its limit of {0} cameras."),
                                         tr("Stop one of them, or take a photo instead.")};
inline constexpr Message kTookTooLong{"took-too-long",
                                      trn("The program was still running at the limit of {0} second.",
                                          "The program was still running at the limit of {0} seconds."),
                                      words::kLookForALoop};

}  // namespace shapelang::cli::messages
