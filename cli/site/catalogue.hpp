#pragma once

#include "cli/core/catalogue/phrase.hpp"

namespace shapelang::cli::messages {

inline constexpr Message kBrowserCannotOpen{
    "browser-cannot-open", tr("This browser cannot open this {0} file."),
    tr("Take the photo with the button on this page, or save it as an ordinary JPEG or PNG.")};
inline constexpr Message kNotAPictureHere{"not-a-picture", tr("This file is not a picture."),
                                          tr("Choose a photo, such as a JPEG or PNG file.")};

}  // namespace shapelang::cli::messages
