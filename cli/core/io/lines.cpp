#include "cli/core/io/lines.hpp"

#include <unistd.h>

#include <utility>

#include "cli/core/io/text.hpp"

namespace shapelang::cli {

bool LineReader::read_more(std::size_t most) {
  const bool may_have_a_mark = std::exchange(is_first_, false);
  std::string bytes;
  while (bytes.size() <= most) {
    const int byte = std::getc(file_);
    if (byte == EOF) break;
    bytes += static_cast<char>(byte);
    // Nobody types UTF-16, so it can be read to its end.
    const bool is_wide = may_have_a_mark && (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"));
    if (byte == '\n' && !is_wide) break;
  }
  if (bytes.empty()) return false;
  decoded_ = decode_text(bytes).value_or(bytes);
  if (!decoded_.ends_with('\n')) decoded_ += '\n';
  taken_ = 0;
  return true;
}

std::optional<std::string> LineReader::next(std::size_t most) {
  if (taken_ == decoded_.size() && !read_more(most)) return std::nullopt;
  const std::size_t start = std::exchange(taken_, decoded_.find('\n', taken_) + 1);
  return decoded_.substr(start, taken_ - 1 - start);
}

bool LineReader::is_a_keyboard() const { return isatty(fileno(file_)) != 0; }

}  // namespace shapelang::cli
