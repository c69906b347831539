// Runs every program under tests/lang/cases and datasets/examples. Each says in comments what it must do:
//   flags: --rpn, --truncate, --push N        prints: its lines, which are none unless it says so
//   stack: its last stack, bottom first       rpn: its expanded RPN        error: a code and line:column
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>

#include "lang/run.hpp"
#include "lang/shape/expansion.hpp"

namespace shapelang::lang {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> scripts() {
  std::vector<fs::path> found;
  for (const char* folder : {"tests/lang/cases", "datasets/examples"}) {
    for (const fs::path& path : fs::recursive_directory_iterator(fs::path(SHAPELANG_SOURCE_DIR) / folder)) {
      if (path.extension() == ".shape" || path.extension() == ".asm") found.push_back(path);
    }
  }
  std::ranges::sort(found);
  return found;
}

std::string on_one_line(const std::string& text) {
  std::istringstream words(text);
  std::string line;
  for (std::string word; words >> word;) line += (line.empty() ? "" : " ") + word;
  return line;
}

std::map<std::string, std::string> expectations_in(const std::string& source) {
  std::map<std::string, std::string> found;
  std::istringstream lines(source);
  for (std::string line; std::getline(lines, line);) {
    for (const std::string key : {"flags", "prints", "stack", "rpn", "error"}) {
      if (line.find(' ' + key + ':') == 1) found[key] = on_one_line(line.substr(key.size() + 3));
    }
  }
  return found;
}

RunOptions options_from(const std::string& flags) {
  RunOptions options;
  std::istringstream words(flags);
  for (std::string word; words >> word;) {
    options.postfix |= word == "--rpn";
    options.truncate |= word == "--truncate";
    if (std::int64_t number = 0; word == "--push" && words >> number) options.stack.emplace_back(number);
  }
  return options;
}

std::string error_of(const Outcome& outcome, const std::string& source) {
  if (!outcome.error) return {};
  const Position position = Locator(source).position_at(outcome.error->span.offset);
  return std::string(name_of(outcome.error->problem)) + ' ' + std::to_string(position.line) + ':' +
         std::to_string(position.column);
}

class Script : public testing::TestWithParam<fs::path> {};

TEST_P(Script, DoesWhatItSays) {
  const std::string source = (std::ostringstream() << std::ifstream(GetParam()).rdbuf()).str();
  auto expected = expectations_in(source);
  ASSERT_GT(expected.size(), expected.count("flags")) << "it expects nothing";
  RunOptions options = options_from(expected["flags"]);
  if (GetParam().extension() == ".asm") options.language = Language::Assembler;

  const Outcome outcome = run(source, options);
  EXPECT_EQ(error_of(outcome, source), expected["error"]);
  EXPECT_EQ(on_one_line(outcome.output), expected["prints"]);
  if (expected.contains("stack")) {
    std::string stack;
    for (const Value value : outcome.stack) stack += to_string(value) + ' ';
    EXPECT_EQ(on_one_line(stack), expected["stack"]);
  }
  if (expected.contains("rpn")) {
    const Program program = std::get<Program>(compile(source, options));
    EXPECT_EQ(on_one_line(expand(program, source, options).output), expected["rpn"]);
  }
}

std::string name_of_script(const testing::TestParamInfo<fs::path>& script) {
  std::string name = script.param.parent_path().filename().string() + '_' + script.param.filename().string();
  std::ranges::replace_if(name, [](unsigned char byte) { return std::isalnum(byte) == 0; }, '_');
  return name;
}

INSTANTIATE_TEST_SUITE_P(Every, Script, testing::ValuesIn(scripts()), name_of_script);

}  // namespace
}  // namespace shapelang::lang
