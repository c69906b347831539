#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

// ZIP files and workbooks as plain data. It is all that the module of libarchive, pugixml and uchardet knows of the
// project.
namespace shapelang::cli::grading {

/// `what()` has the library's words.
class ArchiveError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct ZipEntry {
  std::string name;        ///< In UTF-8, or else in the code page of the machine that made it.
  std::uint64_t size = 0;  ///< As declared. No more is ever unpacked.
};

/// Unpacks into memory, and never to a path. Throws ArchiveError.
class ZipReader {
 public:
  virtual ~ZipReader() = default;
  /// The next ordinary file: folders and links are passed over.
  virtual std::optional<ZipEntry> next() = 0;
  /// Of the file that `next` last gave.
  virtual std::string contents() = 0;
};

using SheetRows = std::vector<std::vector<std::string>>;

class Unpacker {
 public:
  virtual ~Unpacker() = default;
  /// The caller owns what these two give. The bytes must outlive it.
  virtual ZipReader* open_file(const std::string& path) const = 0;
  virtual ZipReader* open_bytes(std::string_view bytes) const = 0;
  /// Makes a ZIP file of these files, under their bare names. Throws ArchiveError.
  virtual void pack(const std::vector<std::string>& paths, const std::string& zip_path) const = 0;

  /// The cells of each visible sheet of an .xlsx file, in the order of their tabs. Throws ArchiveError.
  virtual std::vector<SheetRows> read_workbook(std::string_view bytes) const = 0;
  /// As iconv names it; empty if there is no telling.
  virtual std::string guess_encoding(std::string_view bytes) const = 0;
};

/// What the module exports.
extern "C" const Unpacker* shapelang_unpacker();

}  // namespace shapelang::cli::grading
