#pragma once

#include <string_view>

#include "cli/core/http/message.hpp"
#include "cli/web/picture_routes.hpp"
#include "cli/web/routes.hpp"
#include "cli/web/settings.hpp"

namespace shapelang::cli::web {

/// The page and its API, with no socket in it. It opens no file: every answer comes from memory.
class Site {
 public:
  /// Throws ModuleError where the figures cannot be drawn.
  Site(Settings settings, Recognizer recognize, Locale locale);

  /// A `http::Handler`. Any number of threads may call it at once.
  http::Response answer(const http::Request& request);

 private:
  http::Response route(const http::Request& request, std::string_view path, Locale locale);

  Settings settings_;
  Locale locale_;
  PictureRoutes pictures_;
  Routes routes_;
};

}  // namespace shapelang::cli::web
