#pragma once

#include <cstdio>
#include <deque>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "cli/grading/archives/module.hpp"
#include "vision/decode/document.hpp"

namespace shapelang::cli::grading {

/// For the ZIP files of one call together, as they declare themselves, and so before anything is unpacked.
struct ArchiveLimits {
  std::size_t files = 20'000;
  std::uint64_t mebibytes = 8192;
  std::uint64_t mebibytes_a_file = 512;
  std::size_t depth = 2;  ///< A pupil may hand in a ZIP file, which then lies in the class's.
};

/// By its name, since a word processor's files are ZIP files too.
bool is_zip(const std::filesystem::path& path);

struct FoundFile {
  std::string name;   ///< As it was given. Within a ZIP file, the path goes on from that file's.
  std::string place;  ///< The same, made absolute.
  std::string stamp;  ///< Changes with its contents, as a rule, and is known without opening it.
  /// Valid until the next is found. Throws whatever `notice_of` explains.
  std::function<vision::Document()> open;
};

/// Finds the scans in files, in folders at any depth and in ZIP files, one at a time. Nothing is unpacked to a disk.
class ScanFiles {
 public:
  /// The folder of results holds no scans of its own making, wherever it lies.
  ScanFiles(std::span<const std::string> paths, const std::filesystem::path& results, std::FILE* standard_input,
            const ArchiveLimits& limits = {});

  /// Throws ModuleError.
  std::optional<FoundFile> next();
  /// Of the files that are known of so far.
  std::size_t left() const;

 private:
  struct OpenArchive {
    FoundFile file;
    std::unique_ptr<std::string> bytes;  // Of one that lies in another.
    std::unique_ptr<ZipReader> reader;
    std::size_t left = 0;
  };

  void add_folder(const std::filesystem::path& folder, const std::filesystem::path& results);
  FoundFile on_disk(const std::string& name) const;
  void enter(const FoundFile& file, std::unique_ptr<std::string> bytes);
  std::optional<FoundFile> next_in_archive();

  std::FILE* standard_input_;
  ArchiveLimits limits_;
  std::deque<std::string> paths_;
  std::vector<OpenArchive> archives_;  // The innermost last.
  std::size_t archived_files_ = 0;
  std::uint64_t archived_bytes_ = 0;
};

}  // namespace shapelang::cli::grading
