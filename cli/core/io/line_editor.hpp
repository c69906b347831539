#pragma once

#include <memory>
#include <optional>
#include <string>

namespace shapelang::cli {

/// Reads standard input from a terminal, with the usual keys to edit a line and to bring back earlier ones. It shows
/// the line on standard error, and keeps its history only in memory.
class LineEditor {
 public:
  LineEditor() = default;
  virtual ~LineEditor() = default;
  LineEditor(const LineEditor&) = delete;
  LineEditor& operator=(const LineEditor&) = delete;
  LineEditor(LineEditor&&) = delete;
  LineEditor& operator=(LineEditor&&) = delete;

  /// In UTF-8, without its end. None after the last.
  virtual std::optional<std::string> read(const std::string& prompt) = 0;
};

/// Null where its module is not installed: the terminal's own editing will do.
std::unique_ptr<LineEditor> open_line_editor();

/// What the module exports. The caller owns the result. Throws std::bad_alloc.
extern "C" LineEditor* shapelang_line_editor();

}  // namespace shapelang::cli
