#include "tests/cli/command_fixture.hpp"

#include <cstdlib>
#include <fstream>
#include <memory>
#include <nlohmann/json.hpp>
#include <sstream>

#include "cli/app.hpp"
#include "cli/core/printable.hpp"
#include "vision/draw/output.hpp"

namespace shapelang::cli {

namespace fs = std::filesystem;

std::string Reply::at(const std::string& pointer) const {
  const nlohmann::json::json_pointer path(pointer);
  std::string found;
  for (const std::string_view line : lines_of(out)) {
    const auto object = nlohmann::json::parse(line);
    found += (found.empty() ? "" : " ") + (object.contains(path) ? object.at(path).dump() : "-");
  }
  return found;
}

void CommandTest::SetUp() {
  setenv("LC_ALL", "C", 1);
  std::string pattern = fs::temp_directory_path() / "shapelang-XXXXXX";
  ASSERT_NE(mkdtemp(pattern.data()), nullptr);
  folder_ = pattern;
  fs::current_path(folder_);
}

void CommandTest::TearDown() {
  fs::current_path(home_);
  fs::remove_all(folder_);
}

Reply CommandTest::call(const std::vector<std::string>& words, const std::string& input) const {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> in(std::tmpfile(), std::fclose);
  std::fwrite(input.data(), 1, input.size(), in.get());
  std::fseek(in.get(), 0, SEEK_SET);
  Reply reply;
  const Console console{in.get(),
                        {[&](std::string_view text) { reply.out += text; }, terminal},
                        {[&](std::string_view text) { reply.err += text; }, terminal}};
  reply.exit_code = static_cast<int>(run_app(words, console, recognize));
  return reply;
}

void CommandTest::put(const fs::path& path, const std::string& bytes) {
  fs::create_directories(fs::absolute(path).parent_path());
  std::ofstream(path, std::ios::binary) << bytes;
}

void CommandTest::put_picture(const fs::path& path, int width, int height) {
  put(path, vision::encode_png(cv::Mat(height, width, CV_8UC3, cv::Scalar::all(255))));
}

std::string CommandTest::contents_of(const fs::path& path) {
  return (std::ostringstream() << std::ifstream(path, std::ios::binary).rdbuf()).str();
}

}  // namespace shapelang::cli
