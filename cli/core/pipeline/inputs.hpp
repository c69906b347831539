#pragma once

#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "cli/core/notice.hpp"
#include "cli/core/pipeline/execution.hpp"
#include "vision/decode/document.hpp"

namespace shapelang::cli {

/// The names that stand for standard input, and for a program on the command line.
inline constexpr std::string_view kStandardInput = "-";
inline constexpr std::string_view kCommandLine = "-e";

struct InputOptions {
  std::vector<std::string> paths;
  std::optional<std::string> text;         ///< A program that comes before the files.
  std::optional<lang::Language> language;  ///< Of every text, whatever its name.
  std::optional<int> page;                 ///< The only one to take, from 1.
  bool pictures_only = false;
};

/// Which input an answer is about.
struct Label {
  std::string file;
  int page = 1;
  bool has_other_pages = false;
  std::size_t number = 0;  ///< Its place among several inputs, from 1; 0 for an only one.
};

/// One text, one page of a picture file, or the reason why a file gives neither.
struct Input {
  Label label;
  std::variant<Notice, Source, vision::Document> content;
};

/// The content tells a picture's format. The name only tells that a file which is none was meant to be one.
bool is_named_like_a_picture(const std::filesystem::path& path);

/// The files of a folder that are to be read, in the order that people count in: scan2 before scan10.
std::vector<std::string> files_in(const std::filesystem::path& folder, bool pictures_only);

/// Turns files, folders and standard input into inputs, in order. It opens one file at a time.
class Inputs {
 public:
  Inputs(const InputOptions& options, std::size_t max_text_bytes, std::FILE* standard_input);

  bool several() const { return several_; }
  /// How many there are in all, taking each file that is not yet open for one page.
  std::size_t estimate() const;
  std::optional<Input> next();

 private:
  void open_next_file();

  const InputOptions& options_;
  std::size_t max_text_bytes_;
  std::FILE* standard_input_;
  std::vector<std::string> files_;
  std::size_t opened_ = 0;
  std::optional<Input> current_;  // What `next` gives next.
  int pages_left_ = 0;            // Of the open file, after the current one.
  std::size_t given_ = 0;
  bool several_ = false;
};

}  // namespace shapelang::cli
