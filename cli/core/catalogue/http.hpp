#pragma once

#include "cli/core/catalogue/advice.hpp"
#include "cli/core/catalogue/phrase.hpp"

/// What any server may refuse.
namespace shapelang::cli::messages {

inline constexpr Message kPortInUse{"port-in-use", tr("Another program is using port {0}."),
                                    tr("Stop it, or choose another port with --port.")};
inline constexpr Message kCannotListen{"cannot-listen", tr("Port {0} cannot be opened: {1}."),
                                       tr("Choose one above 1023 with --port.")};
inline constexpr Message kWrongHost{"wrong-host", tr("This server does not answer to that name."),
                                    tr("Use the address that it printed when it started.")};
inline constexpr Message kWrongOrigin{"wrong-origin", tr("Another site may not use this server."), kWrongHost.advice};
inline constexpr Message kNoSuchRoute{"not-found", tr("There is nothing at this address."), kWrongHost.advice};
inline constexpr Message kWrongMethod{"wrong-method", tr("This address takes {0}."),
                                      tr("See the manual's page on the API.")};
inline constexpr Message kBadParameter{"bad-parameter", tr("The parameter {0} is missing or wrong."),
                                       kWrongMethod.advice};
inline constexpr Message kNeedsPlainBody{"needs-plain-body", tr("The body must be sent as it is, with its length."),
                                         tr("Give a Content-Length, and use no form, chunks or compression.")};
inline constexpr Message kUploadTooLarge{"upload-too-large", tr("This is larger than the limit of {0} KiB."),
                                         words::kMakeItSmaller};
inline constexpr Message kUploadCutOff{"upload-cut-off", tr("The upload did not arrive whole in time."),
                                       tr("Try again.")};

}  // namespace shapelang::cli::messages
