#pragma once

#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

// Everything here throws UserError.
namespace shapelang::cli {

/// A file or a pipe that is read no further than its reader asks, so that an endless one does no harm.
class InputFile {
 public:
  explicit InputFile(const std::filesystem::path& path);
  /// Borrows a stream, such as standard input.
  explicit InputFile(std::FILE* stream);

  /// The first `count` bytes, or all of them where there are fewer. Valid until the next call.
  std::string_view first(std::size_t count);
  /// All the bytes, of which there may be no more than `limit`.
  std::string all(std::size_t limit) &&;

 private:
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream_;
  std::string bytes_;
};

/// A file that is written in pieces, and appears whole at `commit` or not at all.
class OutputFile {
 public:
  explicit OutputFile(std::filesystem::path path);
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  OutputFile(OutputFile&&) = delete;
  OutputFile& operator=(OutputFile&&) = delete;

  void write(std::string_view bytes);
  /// Where the bytes are until `commit`, for a library that writes only to a path.
  const std::filesystem::path& draft() const { return draft_.empty() ? path_ : draft_; }
  void commit();

 private:
  std::filesystem::path path_;
  std::filesystem::path target_;  // With links followed.
  std::filesystem::path draft_;   // Empty for a device or a pipe, which must be written to and never replaced.
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream_{nullptr, std::fclose};
};

/// Removes the drafts that a killed process left. No other process may be writing in the folder.
void remove_drafts(const std::filesystem::path& folder);

/// Writes the file whole or not at all: a failure or a crash leaves what was there before.
void write_file(const std::filesystem::path& path, std::string_view bytes);

void make_folder(const std::filesystem::path& path);

}  // namespace shapelang::cli
