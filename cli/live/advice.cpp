#include "cli/live/advice.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "cli/core/catalogue/pictures.hpp"
#include "cli/live/catalogue/words.hpp"

namespace shapelang::cli::live {
namespace {

struct Remedy {
  std::string_view code;
  Phrase advice;
};

constexpr std::array kRemedies{
    Remedy{messages::kUnreadableMark.code, words::kDrawClearer},
    Remedy{messages::kCloseCall.code, words::kDrawClearer},
    Remedy{"unreadable-figure", words::kDrawClearer},
    Remedy{messages::kFigureCutOff.code, words::kMoveToMiddle},
    Remedy{messages::kUnclearPage.code, words::kMoveToMiddle},
    Remedy{messages::kUnclearRow.code, words::kLineUp},
    Remedy{messages::kWhichWayUp.code, words::kTurnUpright},
    Remedy{messages::kNeedsColor.code, words::kUseColor},
    Remedy{messages::kTooSmall.code, words::kComeCloser},
    Remedy{messages::kNotRun.code, words::kSettleDoubts},
};

}  // namespace

Scan scan_frame(const cv::Mat& frame, vision::Reading reading, bool mirror_unclear, const ScanOptions& options) {
  Scan scan = scan_of({frame, frame.size()}, std::move(reading), options);
  for (Notice& warning : scan.warnings) {
    if (mirror_unclear && warning.message.code == messages::kWhichWayUp.code)
      warning.message = messages::kMaybeMirrored;
    advise_for_camera(warning);
  }
  return scan;
}

void advise_for_camera(Notice& notice) {
  const auto* remedy = std::ranges::find(kRemedies, notice.message.code, &Remedy::code);
  if (remedy != kRemedies.end()) notice.message.advice = remedy->advice;
}

}  // namespace shapelang::cli::live
