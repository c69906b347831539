#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/core/io/console.hpp"
#include "cli/core/notice.hpp"

namespace shapelang::cli::grading {

/// Something wrong in one of the teacher's files.
class Mistake : public UserError {
 public:
  Mistake(std::size_t at_line, const Message& message, std::vector<std::string> details = {})
      : UserError(message, std::move(details)), line(at_line) {}
  explicit Mistake(Notice reason) : UserError(std::move(reason)) {}

  /// Whole lines that say where, what, and what to try.
  std::string explained(Locale locale) const;

  std::size_t line = 0;  ///< From 1; 0 for the file as a whole.
  std::string file;
};

inline constexpr std::size_t kMaxFileBytes = 16 << 20;

/// Reads a file and gives it to `use`. A Mistake from either step names the file.
void with_bytes_of(const std::filesystem::path& path, const std::function<void(const std::string& bytes)>& use);

/// Decodes a text file, however it was saved, and gives it to `use` in the same way.
void with_text_of(const std::filesystem::path& path, const std::function<void(const std::string& text)>& use);

/// Runs a command, and tells a Mistake that ends it.
ExitCode telling_mistakes(const Console& console, Locale locale, const std::function<ExitCode()>& command);

}  // namespace shapelang::cli::grading
