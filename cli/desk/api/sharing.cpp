#include "cli/challenges/link.hpp"
#include "cli/desk/api/routes.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "vision/sheet/qr.hpp"

namespace shapelang::cli::desk {
namespace {

// A little under the 2,331 bytes that the largest code holds at our level of error correction.
constexpr std::size_t kLongestInQrCode = 2300;

/// A string of `0` and `1` for each row, or null where it does not fit.
Json qr_rows_of(const std::string& link) {
  if (link.size() > kLongestInQrCode) return nullptr;
  const vision::sheet::QrMatrix code = vision::sheet::qr_codec().encode(link);
  std::vector<std::string> rows(code.size);
  for (std::size_t index = 0; index < code.dark.size(); ++index)
    rows[index / rows.size()] += code.dark[index] ? '1' : '0';
  return rows;
}

}  // namespace

http::Response make_link(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  if (visit.notes().draft_base == visit.revision()) throw UserError(messages::kUnfinished);
  const std::string link = challenges::link_to(call.request.parameter("site"), visit.worksheet().spec);
  return reply({{"link", link}, {"qr_code", qr_rows_of(link)}});
}

}  // namespace shapelang::cli::desk
