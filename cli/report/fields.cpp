#include "cli/report/fields.hpp"

#include <cmath>

namespace shapelang::cli {

std::string text_of(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

double rounded(double fraction) { return std::round(fraction * 10'000) / 10'000; }

std::string_view name_of(vision::Status status) {
  if (status == vision::Status::Empty) return "empty";
  return status == vision::Status::Ok ? "ok" : "unsure";
}

Json box_of(const vision::Figure& figure, const vision::Picture& picture) {
  const cv::Rect box = picture.to_shown(figure.box);
  return {box.x, box.y, box.width, box.height};
}

Json alternatives_of(const vision::Figure& figure) {
  Json alternatives = Json::array();
  for (const vision::Alternative& other : figure.alternatives) {
    alternatives.push_back({{"token", other.token}, {"confidence", rounded(other.confidence)}});
  }
  return alternatives;
}

Json fields_of(const Notice& notice, Tongue tongue) {
  return {{"kind", notice.kind},
          {"code", notice.message.code},
          {"message", notice.what(tongue)},
          {"advice", notice.advice(tongue)}};
}

Json fields_of(const lang::Call& call) { return {{"function", call.function}, {"times", call.times}}; }

}  // namespace shapelang::cli
