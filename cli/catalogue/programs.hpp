#pragma once

#include "cli/catalogue/phrase.hpp"
#include "lang/diagnostic.hpp"

namespace shapelang::cli {

/// `{0}` is the diagnostic's detail.
Message message_for(lang::Problem problem);

}  // namespace shapelang::cli
