#pragma once

#include <optional>

#include "cli/core/catalogue/phrase.hpp"
#include "lang/base/diagnostic.hpp"

namespace shapelang::cli {

/// `{0}` is the diagnostic's detail.
Message message_for(lang::Problem problem);

/// None where the text languages have no words of their own for it.
std::optional<Message> message_for_text(lang::Problem problem);

}  // namespace shapelang::cli
