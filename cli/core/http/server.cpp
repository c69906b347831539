#include "cli/core/http/server.hpp"

#include <system_error>

#include "cli/core/catalogue/http.hpp"
#include "cli/core/notice.hpp"
#include "vision/modules/module.hpp"

namespace shapelang::cli::http {

std::unique_ptr<Server> listen(const ListenOptions& options) {
  auto* const open = reinterpret_cast<decltype(&shapelang_listen)>(vision::module_symbol("http", "shapelang_listen"));
  try {
    return std::unique_ptr<Server>(open(options));
  } catch (const std::system_error& error) {
    const bool in_use = error.code() == std::errc::address_in_use;
    throw UserError(in_use ? messages::kPortInUse : messages::kCannotListen,
                    {std::to_string(options.port), error.code().message()});
  }
}

}  // namespace shapelang::cli::http
