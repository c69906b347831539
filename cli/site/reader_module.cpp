// The large module: the reader and the tracker.

#include "cli/site/exchange.hpp"
#include "cli/web/picture_routes.hpp"

namespace shapelang::cli::site {
namespace {

const web::Routes& routes() {
  static vision::Reader reader;
  static web::PictureRoutes pictures{{}, std::bind_front(&vision::Reader::read, &reader)};
  static const web::Routes all = pictures.routes();
  return all;
}

}  // namespace
}  // namespace shapelang::cli::site

void shapelang_start() { shapelang::cli::site::routes(); }

void shapelang_answer() { shapelang::cli::site::answer_host(shapelang::cli::site::routes()); }
