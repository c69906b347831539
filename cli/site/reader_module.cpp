// The large module: the reader and the tracker.

#include "cli/site/exchange.hpp"
#include "cli/web/picture_routes.hpp"

namespace shapelang::cli::site {
namespace {

struct Module {
  vision::Reader reader;
  web::PictureRoutes pictures{{}, std::bind_front(&vision::Reader::read, &reader)};
  web::Routes routes = pictures.routes();
};

const web::Routes& routes() {
  static Module instance;
  return instance.routes;
}

}  // namespace
}  // namespace shapelang::cli::site

void shapelang_start() { shapelang::cli::site::routes(); }

void shapelang_answer() { shapelang::cli::site::answer_host(shapelang::cli::site::routes()); }
