#include "tests/lang/scripts.hpp"

#include <algorithm>
#include <fstream>
#include <memory>
#include <sstream>

namespace shapelang::lang {
namespace {

namespace fs = std::filesystem;

const std::map<fs::path, Language> kLanguages{{".shape", Language::Shapelang},
                                              {".asm", Language::Assembler},
                                              {".funx", Language::Funx},
                                              {".gly", Language::Glyph},
                                              {".mng", Language::Mango}};

}  // namespace

Script::Script(const fs::path& path)
    : source((std::ostringstream() << std::ifstream(path).rdbuf()).str()), language(kLanguages.at(path.extension())) {
  std::istringstream text(source);
  for (std::string line; std::getline(text, line);) {
    if (!line.starts_with("# ") && !line.starts_with("; ") && !line.starts_with("💭 ")) continue;
    const std::string note = line.substr(line.find(' ') + 1);
    for (const std::string key : {"flags", "input", "out", "prints", "stack", "rpn", "error", "calls"}) {
      if (note.starts_with(key + ':')) notes.emplace(key, note.substr(std::min(note.size(), key.size() + 2)));
    }
  }
}

std::string Script::lines(const std::string& key) const {
  std::string text;
  for (auto [note, end] = notes.equal_range(key); note != end; ++note) text += note->second + '\n';
  return text;
}

RunOptions Script::options() const {
  RunOptions options{.language = language};
  std::istringstream words(lines("flags"));
  for (std::string word; words >> word;) {
    options.postfix |= word == "--rpn";
    options.truncate |= word == "--truncate";
    if (std::int64_t number = 0; word == "--push" && words >> number) options.stack.emplace_back(number);
    if (word == "--max-steps") words >> options.limits.steps;
    if (word == "--max-memory" && words >> options.limits.memory_bytes) options.limits.memory_bytes *= kMebibyte;
  }
  options.on_input = [input = std::make_shared<std::istringstream>(lines("input"))](std::string_view /*prompt*/) {
    std::string line;
    return std::getline(*input, line) ? std::optional(line) : std::nullopt;
  };
  return options;
}

std::vector<fs::path> script_paths() {
  std::vector<fs::path> found;
  for (const char* folder : {"tests/lang/cases", "datasets/examples"}) {
    for (const fs::path& path : fs::recursive_directory_iterator(fs::path(SHAPELANG_SOURCE_DIR) / folder)) {
      if (kLanguages.contains(path.extension())) found.push_back(path);
    }
  }
  std::ranges::sort(found);
  return found;
}

}  // namespace shapelang::lang
