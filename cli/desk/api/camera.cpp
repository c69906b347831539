#include <algorithm>

#include "cli/core/http/body.hpp"
#include "cli/core/http/rejection.hpp"
#include "cli/core/io/files.hpp"
#include "cli/desk/api/routes.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/desk/folder/names.hpp"
#include "cli/grading/catalogue/words.hpp"
#include "vision/sheet/locate.hpp"

namespace shapelang::cli::desk {
namespace {

namespace sheet = vision::sheet;
using namespace grading;

constexpr std::size_t kMostFrameBytes = 16 * lang::kMebibyte;
constexpr std::int64_t kMostFramePixels = 20'000'000;

/// Only the browser's own JPEG is decoded here, where no worker stands between it and the desk.
sheet::Location page_in(const std::string& frame) {
  if (vision::detect_format(frame) != vision::Format::Jpeg)
    throw http::Rejection(http::Status::WrongMedia, messages::kNotAScan, {"frame"});
  return sheet::locate(vision::Document::from_bytes(frame).page(0, {.max_pixels = kMostFramePixels}).pixels);
}

std::string owner_of(const sheet::Stamp& stamp, const Ledger& ledger) {
  if (stamp.numbered) return words::kCopy.in(ledger.locale(), {stamp.pupil});
  const Pupil* pupil = ledger.roster_index().meant_by(stamp.pupil, stamp.name_check);
  return pupil != nullptr && !pupil->name.empty() ? pupil->name : stamp.pupil;
}

}  // namespace

// A frame becomes a scan only if it shows a whole page that is not in yet, so holding up a page makes no rejects.
http::Response take_frame(const Call& call) {
  const std::string frame = http::read_body(call.request, kMostFrameBytes);
  const sheet::Location location = page_in(frame);
  const sheet::Stamp& stamp = location.stamp;
  if (location.codes == 0) return reply({{"seen", "nothing"}});
  if (location.outcome != sheet::Location::Outcome::Found || location.codes < sheet::kEnoughCodes)
    return reply({{"seen", "part"}});

  const auto assignment = call.assignment();
  const std::string name = "camera-" + id_of(key_of(stamp)) + '-' + std::to_string(stamp.page) + ".jpg";
  const std::filesystem::path file = assignment->paths.scans() / name;
  if (call.flag("again")) call.supervisor.interrupt(*assignment);
  Visit visit(*assignment, call.locale);
  if (stamp.worksheet != visit.worksheet().code || stamp.layout != visit.worksheet().layout_code)
    return reply({{"seen", "another"}});

  Json json{{"seen", "known"}, {"owner", owner_of(stamp, visit.ledger())}, {"page", stamp.page}};
  const bool was_taken = !stamp_of(file).empty();
  const bool is_in = std::ranges::any_of(visit.ledger().sheets().scans_under(key_of(stamp)),
                                         [&](const ScanPage* page) { return page->record.stamp.page == stamp.page; });
  if ((was_taken || is_in) && !call.flag("again")) return reply(json);
  if (was_taken) visit.forget_file(file);
  make_folder(file.parent_path());
  write_file(file, frame);
  call.supervisor.request(assignment);
  json["seen"] = "taken";
  return reply(json);
}

}  // namespace shapelang::cli::desk
