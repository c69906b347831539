// The small module, which loads first: everything but the reading of pictures.

#include "cli/site/exchange.hpp"
#include "cli/web/program_routes.hpp"

namespace shapelang::cli::site {
namespace {

const web::Routes& routes() {
  static const web::Routes all = web::program_routes({});
  return all;
}

}  // namespace
}  // namespace shapelang::cli::site

void shapelang_start() { shapelang::cli::site::routes(); }

void shapelang_answer() { shapelang::cli::site::answer_host(shapelang::cli::site::routes()); }
