#include "cli/core/pipeline/scan.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <utility>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/catalogue/pictures.hpp"
#include "cli/core/io/log.hpp"

namespace shapelang::cli {
namespace {

using Kind = vision::Doubt::Kind;

/// Ready to paste into a shell.
std::string fix_flag(std::size_t index, std::string_view token) {
  const std::string value = std::to_string(index + 1) + '=' + std::string(token);
  const bool is_safe = std::ranges::all_of(token, [](unsigned char byte) { return std::isalnum(byte) != 0; });
  return is_safe ? "--fix " + value : "--fix '" + value + '\'';
}

/// The flags use the figure's index from before any fix, so that they can be added to those already given.
std::vector<std::string> details_of(const vision::Figure& figure, std::size_t first_index) {
  const bool unknown = figure.token == vision::kUnknownToken;
  const auto other = std::ranges::find_if(figure.alternatives, [&](const vision::Alternative& alternative) {
    return alternative.token != vision::kUnknownToken && !(unknown && alternative.token == vision::kNoToken);
  });
  const std::string_view last_resort = unknown ? "7" : vision::kNoToken;
  const std::string other_token(other == figure.alternatives.end() ? last_resort : other->token);
  return {figure.token, fix_flag(first_index, unknown ? vision::kNoToken : figure.token), other_token,
          fix_flag(first_index, other_token)};
}

/// `details` is empty for a doubt about the whole page.
Message message_for(Kind kind, const std::vector<std::string>& details) {
  switch (kind) {
    case Kind::NeedsColor:
      return messages::kNeedsColor;
    case Kind::WhichWayUp:
      return messages::kWhichWayUp;
    case Kind::TooSmall:
      return messages::kTooSmall;
    case Kind::Blurred:
      return messages::kBlurred;
    case Kind::Hidden:
      return messages::kHidden;
    case Kind::TooManyFigures:
      return messages::kTooManyFigures;
    case Kind::UnreadableMark:
    case Kind::CloseCall:
    case Kind::CutOff:
    case Kind::UnclearRow:
      break;
  }
  if (details.empty()) return messages::kUnclearPage;
  if (details[0] == vision::kUnknownToken) return messages::kUnreadableMark;
  if (kind == Kind::CutOff) return messages::kFigureCutOff;
  if (kind == Kind::UnclearRow) return messages::kUnclearRow;
  return details[2] == vision::kNoToken ? messages::kMaybeNoFigure : messages::kCloseCall;
}

/// Returns the index that each remaining figure had before.
std::vector<std::size_t> apply(const std::vector<vision::Fix>& fixes, vision::Reading& reading) {
  const std::size_t count = reading.figures.size();
  std::vector<bool> dropped(count);
  for (const vision::Fix& fix : fixes) {
    if (fix.figure >= count) {
      throw UserError(messages::kNoSuchFigure, {std::to_string(fix.figure + 1), std::to_string(count)});
    }
    dropped[fix.figure] = fix.token == vision::kNoToken;
  }
  if (!fixes.empty()) vision::apply_fixes(reading, fixes);
  std::vector<std::size_t> indexes(count);
  std::iota(indexes.begin(), indexes.end(), 0);
  std::erase_if(indexes, [&](std::size_t index) { return dropped[index]; });
  return indexes;
}

Scan settle(Scan scan, const ScanOptions& options) {
  const std::vector<std::size_t> first_indexes = apply(options.fixes, scan.reading);
  for (const vision::Doubt& doubt : scan.reading.doubts) {
    std::vector<std::string> details;
    std::optional<lang::Span> span;
    if (doubt.figure) {
      const vision::Figure& figure = scan.reading.figures.at(*doubt.figure);
      details = details_of(figure, first_indexes.at(*doubt.figure));
      span = lang::Span::between(figure.offset, figure.offset + figure.token.size());
    }
    if (doubt.kind == Kind::TooManyFigures) details = {std::to_string(options.read.max_figures)};
    // A doubt about the page often causes those about its figures, so it goes first.
    scan.warnings.insert(
        span ? scan.warnings.end() : scan.warnings.begin(),
        {.message = message_for(doubt.kind, details), .details = details, .exit_code = ExitCode::Unsure, .span = span});
  }
  return scan;
}

Scan look_at(vision::Picture picture, const Recognizer& recognize, const vision::ReadOptions& options) {
  const Stopwatch watch;
  vision::Reading reading = recognize(picture.pixels, options);
  log_time("found " + std::to_string(reading.figures.size()) + " figures", watch.milliseconds());
  return {std::move(picture), std::move(reading), {}};
}

vision::Picture decode(const vision::Document& document, int page, const vision::DecodeOptions& options) {
  const Stopwatch watch;
  vision::Picture picture = document.page(page, options);
  log_time("decoded " + std::to_string(picture.pixels.cols) + " x " + std::to_string(picture.pixels.rows) + " pixels",
           watch.milliseconds());
  return picture;
}

}  // namespace

Scan scan_picture(vision::Picture picture, const Recognizer& recognize, const ScanOptions& options) {
  return settle(look_at(std::move(picture), recognize, options.read), options);
}

Scan scan_of(vision::Picture picture, vision::Reading reading, const ScanOptions& options) {
  return settle({std::move(picture), std::move(reading), {}}, options);
}

Scan scan_frame(const cv::Mat& frame, vision::Reading reading, bool mirror_unclear, const ScanOptions& options) {
  Scan scan = scan_of({frame, frame.size()}, std::move(reading), options);
  for (Notice& warning : scan.warnings) {
    if (mirror_unclear && warning.message == messages::kWhichWayUp) warning.message = messages::kMaybeMirrored;
    warning = warning.at_a_camera();
  }
  return scan;
}

Scan scan_page(const vision::Document& document, int page, const Recognizer& recognize, const ScanOptions& options) {
  Scan scan = look_at(decode(document, page, options.decode), recognize, options.read);
  const auto& doubts = scan.reading.doubts;
  if (scan.picture.reduced() && std::ranges::find(doubts, Kind::TooSmall, &vision::Doubt::kind) != doubts.end()) {
    // It was the reduction for speed that made them small, and the file has more detail to give.
    vision::DecodeOptions closer = options.decode;
    closer.min_long_side = 2 * std::max(scan.picture.pixels.cols, scan.picture.pixels.rows);
    scan = look_at(decode(document, page, closer), recognize, options.read);
  }
  return settle(std::move(scan), options);
}

std::optional<Notice> objection_to(const Scan& scan, bool best_guess) {
  if (scan.reading.status == vision::Status::Empty) return Notice{messages::kNoFigures, {}, ExitCode::Unsure};
  if (scan.warnings.empty()) return std::nullopt;
  if (scan.reading.figures.empty()) return scan.warnings.front();
  if (best_guess) return std::nullopt;
  return Notice{messages::kNotRun, {}, ExitCode::Unsure};
}

}  // namespace shapelang::cli
