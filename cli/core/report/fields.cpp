#include "cli/core/report/fields.hpp"

#include <cmath>

namespace shapelang::cli {

std::string text_of(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

double rounded(double fraction) { return std::round(fraction * 10'000) / 10'000; }

std::string_view name_of(vision::Status status) {
  if (status == vision::Status::Empty) return "empty";
  return status == vision::Status::Ok ? "ok" : "unsure";
}

Json box_of(const cv::Rect& box, const vision::Picture& picture) {
  const cv::Rect shown = picture.to_shown(box);
  return {shown.x, shown.y, shown.width, shown.height};
}

Json alternatives_of(const vision::Figure& figure) {
  Json alternatives = Json::array();
  for (const vision::Alternative& other : figure.alternatives) {
    alternatives.push_back({{"token", other.token}, {"confidence", rounded(other.confidence)}});
  }
  return alternatives;
}

Json page_fields_of(const vision::Reading& reading, const vision::Picture& picture) {
  Json ignored = Json::array();
  for (const vision::Ignored& mark : reading.ignored) {
    ignored.push_back({{"box", box_of(mark.box, picture)}, {"reason", name_of(mark.reason)}});
  }
  return {{"ignored", std::move(ignored)}, {"risk", rounded(reading.risk)}, {"mirrored", reading.mirrored}};
}

Json fields_of(const Notice& notice, Locale locale) {
  return {{"kind", notice.kind},
          {"code", notice.message.code},
          {"message", notice.what(locale)},
          {"advice", notice.advice(locale)}};
}

Json fields_of(const lang::Call& call) { return {{"function", call.function}, {"times", call.times}}; }

}  // namespace shapelang::cli
