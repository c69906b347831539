#pragma once

#include <string>
#include <string_view>

#include "cli/web/admission.hpp"
#include "cli/web/cameras.hpp"
#include "cli/web/http.hpp"
#include "cli/web/settings.hpp"

namespace shapelang::cli::web {

/// The page and its API, with no socket in it. It opens no file: every answer comes from memory.
class Site {
 public:
  /// Throws ModuleError where the figures cannot be drawn.
  Site(Settings settings, Recognizer recognize, Locale locale);

  /// A `Handler`. Any number of threads may call it at once.
  Response answer(const Request& request);

 private:
  Response route(const Request& request, std::string_view path, Locale locale);
  Response alphabets(const Request& request, Locale locale);
  Response run(const Request& request, Locale locale);
  Response languages(const Request& request, Locale locale);
  Response translations(const Request& request, Locale locale);
  Response script(const Request& request, Locale locale);
  Response draw(const Request& request, Locale locale);
  Response read(const Request& request, Locale locale);
  Response live(const Request& request, Locale locale);
  Response stop_live(const Request& request, Locale locale);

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
