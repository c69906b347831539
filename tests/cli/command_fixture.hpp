#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cli/core/io/console.hpp"
#include "cli/core/pipeline/scan.hpp"

namespace shapelang::cli {

using testing::HasSubstr;
using testing::Not;

struct Reply {
  int exit_code = 0;
  std::string out;
  std::string err;

  /// As compact JSON, what a JSON pointer finds in each line of `out`, with spaces between; `-` where it finds nothing.
  std::string at(const std::string& pointer) const;
};

/// Runs commands in this process, in English, in an empty folder of their own, with a recogniser that sees `seen`.
class CommandTest : public testing::Test {
 protected:
  void SetUp() override;
  void TearDown() override;

  Reply call(const std::vector<std::string>& words, const std::string& input = "") const;

  static void put(const std::filesystem::path& path, const std::string& bytes);
  /// A white PNG.
  static void put_picture(const std::filesystem::path& path, int width = 200, int height = 100);
  static std::string contents_of(const std::filesystem::path& path);

  vision::Reading seen;
  Recognizer recognize = [this](const cv::Mat& /*picture*/, const vision::ReadOptions& /*options*/) { return seen; };
  std::optional<TerminalSize> terminal;

 private:
  std::filesystem::path home_ = std::filesystem::current_path();
  std::filesystem::path folder_;
};

}  // namespace shapelang::cli
