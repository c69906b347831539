#include "cli/grading/scans/pile.hpp"

#include <algorithm>
#include <opencv2/core/utility.hpp>
#include <set>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/io/progress.hpp"
#include "cli/core/pipeline/in_order.hpp"
#include "cli/core/pipeline/inputs.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/digest.hpp"
#include "cli/grading/formats/file_names.hpp"

namespace shapelang::cli::grading {
namespace {

namespace fs = std::filesystem;

/// The folders within this one, at any depth, but for hidden ones and those that hold results.
std::vector<std::string> folders_in(const fs::path& top) {
  std::vector<std::string> folders;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(top, fs::directory_options::skip_permission_denied, error);
       !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
    std::error_code ignored;
    if (!entry->is_directory(ignored)) continue;
    if (entry->path().filename().string().starts_with('.') || fs::exists(entry->path() / kStateFile, ignored)) {
      entry.disable_recursion_pending();
    } else {
      folders.push_back(entry->path().string());
    }
  }
  std::ranges::sort(folders);
  return folders;
}

std::string place_of(const std::string& name) {
  std::error_code error;
  const fs::path place = fs::weakly_canonical(fs::absolute(name, error), error);
  return error ? name : place.string();
}

class PileReader {
 public:
  PileReader(const PileOptions& options, const PageReader& reader, Store& store, const Console& console)
      : reader_(reader),
        store_(store),
        progress_(console.err),
        input_options_(expanded(options.paths)),
        inputs_(input_options_, 0, console.in) {
    if (!options.results.empty()) places_.insert(place_of((options.results / kFeedbackFile).string()));
  }

  Task next_task() {
    while (std::optional<Input> input = inputs_.next()) {
      if (input->label.page == 1) begin_file(*input);
      const PageKey key{digest_, input->label.page};
      if (digest_.empty() || store_.has_page(key)) {
        advance();
        continue;
      }
      return [this, key, document = std::get<vision::Document>(input->content)]() -> Delivery {
        return [this, key, result = reader_.read(document, key.number)] {
          keep(key, result);
          ++outcome.pages_read;
          advance();
        };
      };
    }
    return {};
  }

  PileOutcome outcome;

 private:
  InputOptions expanded(std::span<const std::string> paths) {
    InputOptions options{.pictures_only = true};
    for (const std::string& path : paths) {
      const std::vector<std::string> inside = folders_in(path);
      options.paths.push_back(path);
      options.paths.insert(options.paths.end(), inside.begin(), inside.end());
      if (!inside.empty()) may_be_empty_.insert(path);
      may_be_empty_.insert(inside.begin(), inside.end());
    }
    return options;
  }

  /// Leaves `digest_` empty if there are no pages to read.
  void begin_file(const Input& input) {
    digest_.clear();
    ScanFile file;
    file.name = input.label.file;
    file.place = place_of(file.name);
    // A file may be named both by itself and by its folder.
    if (!places_.insert(file.place).second) return;
    if (const auto* document = std::get_if<vision::Document>(&input.content)) {
      file.digest = digest_ = digest_of(*document);
      file.pages = document->page_count();
      store_.add_file(file);
      return;
    }
    Notice notice = std::get<Notice>(input.content);
    if (notice.message.code == messages::kNotInstalled.code) throw UserError(notice);
    if (notice.message.code == messages::kEmptyFolder.code) {
      if (may_be_empty_.contains(file.name)) return;
      notice = {messages::kNoScansInFolder};
    }
    if (notice.message.code == messages::kNoSuchFile.code) notice = {messages::kNoSuchTeachersFile};
    file.digest = '!' + file.place;
    store_.add_file(file);
    keep({file.digest, 1}, {unreadable(notice), {}});
  }

  void keep(const PageKey& key, const PageResult& result) {
    store_.add_page(key, result.record, result.snapshots);
    if (result.record.rejection.reason == kUnreadable) outcome.any_unreadable = true;
  }

  void advance() { progress_.show(++done_, inputs_.estimate()); }

  const PageReader& reader_;
  Store& store_;
  ProgressBar progress_;
  std::set<std::string> may_be_empty_;
  InputOptions input_options_;
  Inputs inputs_;
  std::set<std::string> places_;
  std::string digest_;  // Of the file whose pages are coming.
  std::size_t done_ = 0;
};

}  // namespace

PileOutcome read_pile(const PileOptions& options, const PageReader& reader, Store& store, const Console& console) {
  if (options.paths.empty()) return {};
  cv::setNumThreads(0);  // The cores are shared out by pages.
  PileReader pile(options, reader, store, console);
  run_in_order(options.threads, [&] { return pile.next_task(); });
  return pile.outcome;
}

}  // namespace shapelang::cli::grading
