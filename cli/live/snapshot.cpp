#include "cli/live/snapshot.hpp"

#include <fmt/chrono.h>

#include <ctime>
#include <opencv2/core.hpp>

#include "cli/core/io/files.hpp"
#include "vision/draw/output.hpp"

namespace shapelang::cli::live {

namespace fs = std::filesystem;

fs::path save_snapshot(const fs::path& folder, const cv::Mat& screen, const cv::Mat& frame, bool mirrored) {
  if (!folder.empty()) make_folder(folder);
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  localtime_r(&now, &local);
  const std::string stamp = fmt::format("shapelang-{:%Y%m%d-%H%M%S}", local);
  std::string stem = stamp;
  std::error_code unknown;
  for (int number = 2; fs::exists(folder / (stem + ".png"), unknown); ++number)
    stem = fmt::format("{}-{}", stamp, number);

  if (!frame.empty()) {
    cv::Mat page = frame.clone();
    if (mirrored) cv::flip(page, page, 1);
    write_file(folder / (stem + "-page.png"), vision::encode_png(page));
  }
  write_file(folder / (stem + ".png"), vision::encode_png(screen));
  return folder / (stem + ".png");
}

}  // namespace shapelang::cli::live
