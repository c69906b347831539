#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/core/catalogue/phrase.hpp"
#include "lang/run.hpp"

// The API for the text languages. The server keeps nothing between requests: the page sends all that a run needs.
namespace shapelang::cli::web {

struct Script {
  lang::Language language = lang::Language::Funx;
  std::string program;
  std::string before;              ///< An entry that runs first, unseen, for its definitions.
  std::vector<std::string> input;  ///< The answers to the program's questions so far.
};

/// From a request's body. Throws Rejection.
Script script_in(std::string_view body, bool all_languages);

std::string languages_reply(bool all_languages);

/// Runs it.
std::string script_reply(const Script& script, lang::RunOptions options, Locale locale);

}  // namespace shapelang::cli::web
