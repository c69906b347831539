#pragma once

#include <cstddef>
#include <cstdio>
#include <optional>
#include <string>

namespace shapelang::cli {

/// Text from a keyboard or a pipe, a line at a time and never waiting for more than one. It takes the encodings and
/// line ends that `decode_text` does, except UTF-16 without its mark.
class LineReader {
 public:
  explicit LineReader(std::FILE* file) : file_(file) {}

  /// In UTF-8, without its end. None after the last. A line of more than `most` bytes comes in parts that are.
  std::optional<std::string> next(std::size_t most);

  bool is_a_keyboard() const;

 private:
  bool read_more(std::size_t most);

  std::FILE* file_;
  std::string decoded_;  // Whole lines, of which those before `taken_` are used up.
  std::size_t taken_ = 0;
  bool is_first_ = true;
};

}  // namespace shapelang::cli
