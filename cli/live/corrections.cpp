#include "cli/live/corrections.hpp"

#include <algorithm>
#include <utility>

namespace shapelang::cli::live {

using vision::Phase;
using vision::Reading;

void Corrections::add(const Reading& reading, std::size_t figure, const std::string& token) {
  if (!are_for(reading)) *this = {};
  tokens_.resize(reading.figures.size());
  std::ranges::transform(reading.figures, tokens_.begin(), &vision::Figure::token);
  for (const vision::Fix& fix : fixes_) figure += fix.token == vision::kNoToken && fix.figure <= figure ? 1 : 0;
  fixes_.insert(std::ranges::upper_bound(fixes_, figure, {}, &vision::Fix::figure), {figure, token});
  has_verdict_ = false;
}

// A figure that is still in doubt may waver. One that is sure of something else is another card.
bool Corrections::are_for(const Reading& reading) const {
  if (fixes_.empty() || reading.figures.size() != tokens_.size()) return false;
  for (std::size_t index = 0; index < tokens_.size(); ++index) {
    const bool may_waver = std::ranges::count(fixes_, index, &vision::Fix::figure) > 0 &&
                           std::ranges::count(reading.doubts, std::optional(index), &vision::Doubt::figure) > 0;
    if (reading.figures[index].token != tokens_[index] && !may_waver) return false;
  }
  return true;
}

vision::Tracking Corrections::applied_to(vision::Tracking tracking, std::int64_t frame) {
  // The tracker's own word on this page comes too late.
  std::erase_if(tracking.verdicts, [&](const vision::Verdict& verdict) { return are_for(verdict.reading); });
  if (tracking.phase == Phase::Empty || !tracking.verdicts.empty()) *this = {};
  if (tracking.settled && are_for(*tracking.settled)) vision::apply_fixes(*tracking.settled, fixes_);
  if (!are_for(tracking.reading)) return tracking;
  vision::apply_fixes(tracking.reading, fixes_);
  if (tracking.reading.status != vision::Status::Ok) return tracking;
  if (tracking.phase == Phase::Unsure) tracking.phase = Phase::Settled;
  if (tracking.phase == Phase::Settled && !std::exchange(has_verdict_, true))
    tracking.verdicts.push_back({tracking.reading, frame, tracking.mirrored});
  if (has_verdict_) tracking.settled = tracking.reading;
  return tracking;
}

}  // namespace shapelang::cli::live
