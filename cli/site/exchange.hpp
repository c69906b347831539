#pragma once

#include <string>

#include "cli/web/routes.hpp"

namespace shapelang::cli::site {

/// One of the pieces that `host_size_of` names.
std::string bytes_from_host(const char* name);

/// Takes the worker's request, and gives it the answer that a server would.
void answer_host(const web::Routes& routes);

}  // namespace shapelang::cli::site

/// What each module exports. The worker calls the first once, and the second for each request.
extern "C" void shapelang_start();
extern "C" void shapelang_answer();
