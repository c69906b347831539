#include "cli/desk/api/call.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/core/catalogue/http.hpp"
#include "cli/core/http/body.hpp"
#include "cli/core/http/rejection.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/desk/folder/names.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "lang/vm/value.hpp"

namespace shapelang::cli::desk {

int Call::number(const std::string& name, int least, int most) const {
  const std::optional<lang::Value> value = lang::parse_value(request.parameter(name));
  if (!value || value->integer() < least || value->integer() > most)
    throw http::Rejection(http::Status::BadRequest, messages::kBadParameter, {name});
  return static_cast<int>(value->integer());
}

std::string Call::body() const { return http::read_body(request, kMostTextBytes); }

Json Call::json() const {
  // Copying and writing a value recurse.
  constexpr int kDeepest = 8;
  return Json::parse(body(),
                     [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) { return depth < kDeepest; });
}

http::Response reply(const Json& json) { return {.content_type = "application/json", .body = text_of(json)}; }

void name_download(http::Response& response, std::string_view how, const std::string& name) {
  std::string flat = name;
  std::ranges::replace(flat, '/', '-');
  const std::filesystem::path path = flat;  // A long name is cut, and must keep its extension.
  std::string value = std::string(how) + "; filename*=UTF-8''";
  for (const unsigned char byte : safe_name(path.stem().string()) + path.extension().string())
    value += fmt::format("%{:02X}", byte);
  response.headers.emplace_back("Content-Disposition", value);
}

std::string words_for(const Notice& notice, Locale locale) {
  return notice.what(locale) + ' ' + notice.without_flags().advice(locale);
}

std::string words_for(const std::exception& exception, Locale locale) {
  std::string place;
  if (const auto* mistake = dynamic_cast<const grading::Mistake*>(&exception)) {
    place = std::filesystem::path(mistake->file).filename();
    if (mistake->line > 0)
      place.append(place.empty() ? "" : ", ").append(messages::kLine.in(locale, {std::to_string(mistake->line)}));
  }
  return (place.empty() ? "" : place + ": ") + words_for(notice_of(exception), locale);
}

const grading::ScanPage& page_with(const std::string& scan, const grading::Ledger& ledger) {
  if (const grading::ScanPage* marked = ledger.sheets().page(scan)) return *marked;
  const auto found = std::ranges::find(ledger.pages(), scan, [](const auto& page) { return page.key().id(); });
  if (found == ledger.pages().end()) refuse_unknown();
  return *found;
}

const grading::Student& student_with(const std::string& id, const grading::Ledger& ledger) {
  const auto found = std::ranges::find(ledger.students(), id, [](const auto& student) { return student.pupil.id; });
  if (found == ledger.students().end()) refuse_unknown();
  return *found;
}

}  // namespace shapelang::cli::desk
