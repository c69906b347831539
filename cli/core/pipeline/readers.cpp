#include "cli/core/pipeline/readers.hpp"

#include <atomic>
#include <mutex>
#include <opencv2/core/utility.hpp>
#include <vector>

#include "cli/core/allocator.hpp"

namespace shapelang::cli {
namespace {

class Pool {
 public:
  /// Whoever comes second waits for the first reader, instead of making another beside it.
  void start() {
    std::call_once(started_, [this] {
      expect_pictures();  // Again, since this may be another thread, with a heap of its own.
      give_back(vision::Reader());
    });
  }

  vision::Reader take() {
    start();
    std::unique_lock lock(mutex_);
    if (idle_.empty()) {
      lock.unlock();
      return {};
    }
    vision::Reader reader = std::move(idle_.back());
    idle_.pop_back();
    return reader;
  }

  void give_back(vision::Reader reader) {
    const std::scoped_lock lock(mutex_);
    idle_.push_back(std::move(reader));
  }

 private:
  std::once_flag started_;
  std::mutex mutex_;
  std::vector<vision::Reader> idle_;
};

Pool& pool() {
  // Never destroyed: taking the networks apart would only delay the program's end.
  static Pool* const instance = [] {
    // The cores are shared out by pages, which scales better than splitting each small operation.
    cv::setNumThreads(0);
    expect_pictures();
    return new Pool;  // NOLINT(cppcoreguidelines-owning-memory)
  }();
  return *instance;
}

}  // namespace

vision::Reading read_with_idle_reader(const cv::Mat& picture, const vision::ReadOptions& options) {
  vision::Reader reader = pool().take();
  vision::Reading reading = reader.read(picture, options);
  pool().give_back(std::move(reader));
  return reading;
}

ReaderHeadStart::ReaderHeadStart() {
  static std::atomic_flag given;
  // A failure stays in the future. The reading will try again, and report it.
  if (!given.test_and_set()) making_ = std::async(std::launch::async, &Pool::start, &pool());
}

}  // namespace shapelang::cli
