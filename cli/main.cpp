#include <mutex>
#include <opencv2/core/utility.hpp>
#include <string>
#include <vector>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "cli/app.hpp"
#include "vision/reader.hpp"

namespace {

using namespace shapelang;

/// Each stage frees pictures that the next would take again, and fresh pages from the system cost more than the work.
void keep_freed_memory() {
#ifdef __GLIBC__
  constexpr int kMebibyte = 1024 * 1024;
  mallopt(M_MMAP_THRESHOLD, 32 * kMebibyte);
  mallopt(M_TRIM_THRESHOLD, 64 * kMebibyte);
#endif
}

/// A thread gets its reader with its first picture, so a text program never pays for the models.
vision::Reading recognize(const cv::Mat& picture, const vision::ReadOptions& options) {
  // The cores are shared out by pages, which scales better than splitting each small operation.
  static std::once_flag once;
  std::call_once(once, cv::setNumThreads, 0);
  thread_local vision::Reader reader;
  return reader.read(picture, options);
}

}  // namespace

int main(int argc, char** argv) {
  keep_freed_memory();
  const std::vector<std::string> words(argv + (argc > 0 ? 1 : 0), argv + argc);
  return static_cast<int>(cli::run_app(words, cli::standard_console(), recognize));
}
