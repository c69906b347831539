#include "cli/desk/launch/lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <fstream>
#include <thread>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/io/files.hpp"
#include "cli/core/notice.hpp"
#include "cli/grading/catalogue/mistakes.hpp"

namespace shapelang::cli::desk {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kBeforeUrl = R"(<!doctype html><meta http-equiv="refresh" content="0;url=)";

[[noreturn]] void refuse(const fs::path& path) {
  throw UserError(messages::kCannotWrite, {path.string(), std::generic_category().message(errno)});
}

}  // namespace

DeskLock::DeskLock(const fs::path& folder) : page_(folder / "open-desk.html") {
  std::error_code error;
  if (!fs::exists(folder, error)) {
    make_folder(folder);
    fs::permissions(folder, fs::perms::owner_all, error);
  }
  const int descriptor = open(page_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, S_IRUSR | S_IWUSR);
  if (descriptor < 0) refuse(page_);
  file_.reset(fdopen(descriptor, "w"));
  // Some network drives have no locks, and a desk should still open there.
  is_ours_ = flock(descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
  if (!is_ours_) return;
  fchmod(descriptor, S_IRUSR | S_IWUSR);  // A copy of the folder may have other permissions.
  if (ftruncate(descriptor, 0) != 0) refuse(page_);
}

void DeskLock::publish(const std::string& url) {
  const std::string html = std::string(kBeforeUrl) + url + "\">\n";
  if (std::fputs(html.c_str(), file_.get()) < 0 || std::fflush(file_.get()) != 0) refuse(page_);
}

std::string DeskLock::published_url() const {
  for (int attempt = 0; attempt < 50; ++attempt) {
    std::string line;
    std::getline(std::ifstream(page_), line);
    if (line.starts_with(kBeforeUrl)) return line.substr(kBeforeUrl.size(), line.rfind('"') - kBeforeUrl.size());
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
  }
  throw UserError(messages::kFolderInUse, {page_.parent_path().string()});
}

}  // namespace shapelang::cli::desk
