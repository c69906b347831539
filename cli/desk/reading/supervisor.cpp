#include "cli/desk/reading/supervisor.hpp"

#include <algorithm>

#include "cli/desk/base/catalogue.hpp"
#include "cli/desk/folder/names.hpp"
#include "cli/desk/reading/process.hpp"
#include "cli/grading/formats/file_names.hpp"

namespace shapelang::cli::desk {
namespace {

namespace fs = std::filesystem;

void note_failure(Assignment& assignment, std::span<const fs::path> files, const Notice& notice) {
  Visit visit(assignment, {});
  for (const fs::path& file : files) visit.failures().emplace(file, notice);
}

}  // namespace

Supervisor::Supervisor(Settings settings) : settings_(std::move(settings)), thread_(&Supervisor::run, this) {}

Supervisor::~Supervisor() {
  const std::scoped_lock lock(mutex_);
  is_closing_ = true;
  is_interrupted_ = true;
  changed_.notify_all();
}

void Supervisor::request(const std::shared_ptr<Assignment>& assignment) {
  const std::scoped_lock lock(mutex_);
  if (std::ranges::count(waiting_, assignment) == 0) waiting_.push_back(assignment);
  changed_.notify_all();
}

void Supervisor::interrupt(const Assignment& assignment) {
  std::unique_lock lock(mutex_);
  if (current_.get() != &assignment) return;
  is_interrupted_ = true;
  changed_.wait(lock, [this] { return !is_interrupted_ || is_closing_; });
}

Progress Supervisor::progress_of(const Assignment& assignment) const {
  const std::scoped_lock lock(mutex_);
  return current_.get() == &assignment ? progress_ : Progress();
}

void Supervisor::run() {
  std::unique_lock lock(mutex_);
  while (true) {
    changed_.wait(lock, [this] { return is_closing_ || !waiting_.empty(); });
    if (is_closing_) return;
    current_ = waiting_.front();
    waiting_.pop_front();
    progress_ = {};
    lock.unlock();
    try {
      const Files files = Visit(*current_, {}).unread_files();
      if (!files.empty()) read(*current_, files);
    } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch)
      // The worksheet does not open, and its page will say why.
    }
    lock.lock();
    current_.reset();
    is_interrupted_ = false;
    changed_.notify_all();
  }
}

void Supervisor::read(Assignment& assignment, const Files& files) {
  const Paths& paths = assignment.paths;
  Job job{.folder = paths.folder(),
          .results = paths.results,
          .threads = settings_.jobs,
          .page_seconds = settings_.page_seconds};
  std::map<std::string, std::string> stamps;
  {
    Visit visit(assignment, {});
    job.spec = visit.spec_text();
    job.separate_digits = visit.has_separate_digits();
    for (const fs::path& file : files) {
      job.files.push_back(file.lexically_relative(paths.folder()));
      stamps[id_of(file)] = visit.reading_stamp_of(file);
    }
  }

  // A worker that crashes adds the page to the log, and the next one passes it over.
  const fs::path crash_log = paths.results / grading::kCrashFile;
  std::string failure;
  try {
    for (bool has_new_crash = true; has_new_crash && !is_interrupted_;) {
      const std::string log_before = stamp_of(crash_log);
      failure = run_worker(assignment, job);
      has_new_crash = !failure.empty() && stamp_of(crash_log) != log_before;
    }
  } catch (const std::exception& exception) {
    note_failure(assignment, files, notice_of(exception));
    return;
  }
  if (is_interrupted_) return;

  if (failure.empty()) {
    Visit visit(assignment, {});
    for (const auto& [id, stamp] : stamps) visit.notes().read[id] = stamp;
    visit.save_notes();
  } else if (files.size() == 1) {
    note_failure(assignment, files, {messages::kReadingStopped, {failure}});
  } else {
    // No page was blamed, as when memory runs out. One file must not hold up the others.
    for (const fs::path& file : files) read(assignment, {file});
  }
}

std::string Supervisor::run_worker(Assignment& assignment, const Job& job) {
  // The worker's own limit counts only work, and not waiting, as for a drive that has gone.
  const std::chrono::seconds longest_silence(60 + 10 * settings_.page_seconds);
  WorkerProcess worker;
  const Wire wire(worker.socket(),
                  [&](std::chrono::milliseconds silence) { return !is_interrupted_ && silence < longest_silence; });
  wire.send(job);
  while (const std::optional<Packet> packet = wire.receive()) {
    if (const auto* file = std::get_if<grading::ScanFile>(&*packet)) {
      Visit(assignment, {}).store_to_change().add_file(*file);
    } else if (const auto* key = std::get_if<grading::PageKey>(&*packet)) {
      wire.send(Visit(assignment, {}).store().has_page(*key));
    } else if (const auto* page = std::get_if<ReadPage>(&*packet)) {
      Visit(assignment, {}).store_to_change().add_page(page->key, page->parts);
    } else if (const auto* progress = std::get_if<Progress>(&*packet)) {
      const std::scoped_lock lock(mutex_);
      progress_ = *progress;
    } else {
      return std::get<Ending>(*packet).failure;
    }
  }
  return worker.end();
}

}  // namespace shapelang::cli::desk
