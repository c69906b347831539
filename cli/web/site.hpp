#pragma once

#include <string>
#include <string_view>

#include "cli/core/http/message.hpp"
#include "cli/web/admission.hpp"
#include "cli/web/cameras.hpp"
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
  http::Response alphabets(const http::Request& request, Locale locale);
  http::Response run(const http::Request& request, Locale locale);
  http::Response languages(const http::Request& request, Locale locale);
  http::Response translations(const http::Request& request, Locale locale);
  http::Response script(const http::Request& request, Locale locale);
  http::Response draw(const http::Request& request, Locale locale);
  http::Response read(const http::Request& request, Locale locale);
  http::Response live(const http::Request& request, Locale locale);
  http::Response stop_live(const http::Request& request, Locale locale);

  Settings settings_;
  Recognizer recognize_;
  Locale locale_;
  std::string alphabets_;
  std::string languages_;
  std::string translations_;
  // Apart, so that a class's photos never hold up a click, nor an endless loop a photo.
  RequestQueue pictures_;
  RequestQueue programs_;
  Cameras cameras_;
};

}  // namespace shapelang::cli::web
