#include "cli/grading/scans/pile.hpp"

#include <opencv2/core/utility.hpp>
#include <set>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/io/progress.hpp"
#include "cli/core/pipeline/in_order.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/digest.hpp"
#include "cli/grading/scans/crash_log.hpp"
#include "cli/grading/scans/scan_files.hpp"

namespace shapelang::cli::grading {
namespace {

class PileReader {
 public:
  PileReader(const PileOptions& options, const PageReader& reader, PageKeeper& store, const Console& console)
      : options_(options),
        reader_(reader),
        store_(store),
        progress_(console.err),
        crashes_(options.results),
        files_(options.paths, options.results, console.in) {}

  Task next_task() {
    while (has_next_page()) {
      ++key_.number;
      if (store_.has_page(key_)) {
        advance();
        continue;
      }
      return [this, key = key_, document = document_]() -> Delivery {
        return [this, key, results = read(*document, key)] {
          keep(key, results);
          ++outcome.pages_read;
          advance();
        };
      };
    }
    return {};
  }

  PileOutcome outcome;

 private:
  bool has_next_page() {
    while (key_.number == pages_) {
      const std::optional<FoundFile> file = files_.next();
      if (!file) return false;
      // A file may be named both by itself and by its folder.
      if (seen_.emplace(file->place, file->stamp).second) begin_file(*file);
    }
    return true;
  }

  vision::Document open(const FoundFile& found) const {
    if (crashes_.has(found.stamp)) throw UserError(messages::kCrashed);
    const CrashLog::Attempt attempt(found.stamp, options_.patience);
    return found.open();
  }

  std::vector<PageResult> read(const vision::Document& document, const PageKey& key) const {
    if (crashes_.has(key.id())) return {{unreadable({messages::kCrashed}), {}}};
    const CrashLog::Attempt attempt(key.id(), options_.patience);
    return reader_.read(document, key.number);
  }

  void begin_file(const FoundFile& found) {
    try {
      document_ = std::make_shared<const vision::Document>(open(found));
    } catch (const std::exception& exception) {
      const Notice notice = notice_of(exception);
      if (notice.message.code == messages::kNotInstalled.code) throw UserError(notice);
      const ScanFile file{found.name, found.place, '!' + found.place};
      store_.add_file(file);
      keep({file.digest, 1}, {{unreadable(notice), {}}});
      return;
    }
    key_ = {digest_of(*document_), 0};
    pages_ = document_->page_count();
    pages_known_ += pages_;
    store_.add_file({found.name, found.place, key_.digest, pages_});
  }

  void keep(const PageKey& key, const std::vector<PageResult>& results) {
    store_.add_page(key, results);
    if (results.front().record.rejection.reason == kUnreadable) outcome.any_unreadable = true;
  }

  void advance() {
    const std::size_t known = pages_known_ + files_.left();
    progress_.show(++done_, known);
    if (options_.on_progress) options_.on_progress(done_, known);
  }

  const PileOptions& options_;
  const PageReader& reader_;
  PageKeeper& store_;
  ProgressBar progress_;
  CrashLog crashes_;
  ScanFiles files_;
  std::set<std::pair<std::string, std::string>> seen_;
  std::shared_ptr<const vision::Document> document_;  // Whose pages are coming.
  PageKey key_{"", 0};                                // Of the last that was given out.
  int pages_ = 0;
  std::size_t pages_known_ = 0;
  std::size_t done_ = 0;
};

}  // namespace

PileOutcome read_pile(const PileOptions& options, const PageReader& reader, PageKeeper& store, const Console& console) {
  if (options.paths.empty()) return {};
  cv::setNumThreads(0);  // The cores are shared out by pages.
  PileReader pile(options, reader, store, console);
  run_in_order(options.threads, [&] { return pile.next_task(); });
  return pile.outcome;
}

}  // namespace shapelang::cli::grading
