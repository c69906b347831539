#include <mutex>
#include <opencv2/core/utility.hpp>
#include <string>
#include <vector>

#include "cli/app.hpp"
#include "vision/reader.hpp"

namespace {

using namespace shapelang;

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
  const std::vector<std::string> words(argv + (argc > 0 ? 1 : 0), argv + argc);
  return static_cast<int>(cli::run_app(words, cli::standard_console(), recognize));
}
