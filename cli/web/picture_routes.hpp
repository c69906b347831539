#pragma once

#include "cli/web/cameras.hpp"
#include "cli/web/routes.hpp"

namespace shapelang::cli::web {

/// The routes that read photos and a camera's frames.
class PictureRoutes {
 public:
  PictureRoutes(Settings settings, Recognizer recognize);

  /// They must not outlive this object.
  Routes routes();

  void close_quiet_cameras() { cameras_.close_quiet_ones(); }

 private:
  http::Response read(const http::Request& request, Locale locale);
  http::Response live(const http::Request& request, Locale locale);
  http::Response stop_live(const http::Request& request, Locale locale);

  Settings settings_;
  Recognizer recognize_;
  RequestQueue queue_;  // Apart from the programs', so that an endless loop never holds up a photo.
  Cameras cameras_;
};

}  // namespace shapelang::cli::web
