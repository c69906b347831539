#include "cli/grading/archives/module.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <uchardet.h>

#include <clocale>
#include <ctime>
#include <fstream>
#include <memory>
#include <sstream>

#include "cli/grading/archives/xlsx_reader.hpp"

namespace shapelang::cli::grading {
namespace {

/// libarchive spells names in the thread's locale, and gives none that the locale cannot spell.
class Utf8Locale {
 public:
  Utf8Locale() {
    static locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    previous_ = uselocale(utf8);
  }
  ~Utf8Locale() { uselocale(previous_); }
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  Utf8Locale(Utf8Locale&&) = delete;
  Utf8Locale& operator=(Utf8Locale&&) = delete;

 private:
  locale_t previous_;
};

[[noreturn]] void fail(archive* handle) {
  const char* words = archive_error_string(handle);
  throw ArchiveError(words == nullptr ? "unreadable" : words);
}

class LibarchiveReader final : public ZipReader {
 public:
  template <typename Open>
  explicit LibarchiveReader(const Open& open) {
    const Utf8Locale locale;
    // By its directory, which has every size before anything is unpacked.
    archive_read_support_format_zip_seekable(archive_.get());
    if (open(archive_.get()) != ARCHIVE_OK) fail(archive_.get());
  }

  std::optional<ZipEntry> next() override {
    const Utf8Locale locale;
    archive_entry* entry = nullptr;
    for (int status = 0; (status = archive_read_next_header(archive_.get(), &entry)) != ARCHIVE_EOF;) {
      if (status < ARCHIVE_WARN) fail(archive_.get());
      if (archive_entry_filetype(entry) != AE_IFREG) continue;
      const char* name = archive_entry_pathname(entry);
      size_ = static_cast<std::uint64_t>(archive_entry_size(entry));
      return ZipEntry{name == nullptr ? "?" : name, size_};
    }
    return std::nullopt;
  }

  std::string contents() override {
    // Asking for one byte more has the checksum checked, and shows a size that was understated.
    std::string bytes(size_ + 1, '\0');
    const la_ssize_t count = archive_read_data(archive_.get(), bytes.data(), bytes.size());
    if (count < 0) fail(archive_.get());
    if (static_cast<std::uint64_t>(count) != size_) throw ArchiveError("a file is not of its stated size");
    bytes.pop_back();
    return bytes;
  }

 private:
  std::unique_ptr<archive, int (*)(archive*)> archive_{archive_read_new(), archive_read_free};
  std::uint64_t size_ = 0;
};

void add_to_zip(archive* zip, const std::string& path) {
  std::ostringstream contents;
  if (!(contents << std::ifstream(path, std::ios::binary).rdbuf())) throw ArchiveError("a file cannot be read");
  const std::string_view bytes = contents.view();
  const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(), archive_entry_free);
  archive_entry_set_pathname(entry.get(), path.substr(path.rfind('/') + 1).c_str());
  archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
  archive_entry_set_mtime(entry.get(), std::time(nullptr), 0);
  archive_entry_set_size(entry.get(), std::ssize(bytes));
  if (archive_write_header(zip, entry.get()) < ARCHIVE_WARN || archive_write_data(zip, bytes.data(), bytes.size()) < 0)
    fail(zip);
}

class LibraryUnpacker final : public Unpacker {
 public:
  ZipReader* open_file(const std::string& path) const override {
    constexpr std::size_t kBlockBytes = 1 << 16;
    return new LibarchiveReader(
        [&](archive* handle) { return archive_read_open_filename(handle, path.c_str(), kBlockBytes); });
  }

  ZipReader* open_bytes(std::string_view bytes) const override {
    return new LibarchiveReader(
        [&](archive* handle) { return archive_read_open_memory(handle, bytes.data(), bytes.size()); });
  }

  void pack(const std::vector<std::string>& paths, const std::string& zip_path) const override {
    const Utf8Locale locale;
    const std::unique_ptr<archive, int (*)(archive*)> zip(archive_write_new(), archive_write_free);
    archive_write_set_format_zip(zip.get());
    archive_write_zip_set_compression_store(zip.get());  // PDFs are compressed already.
    if (archive_write_open_filename(zip.get(), zip_path.c_str()) != ARCHIVE_OK) fail(zip.get());
    for (const std::string& path : paths) add_to_zip(zip.get(), path);
    if (archive_write_close(zip.get()) != ARCHIVE_OK) fail(zip.get());
  }

  std::vector<SheetRows> read_workbook(std::string_view bytes) const override {
    return read_xlsx(*std::unique_ptr<ZipReader>(open_bytes(bytes)));
  }

  std::string guess_encoding(std::string_view bytes) const override {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
  }
};

}  // namespace

const Unpacker* shapelang_unpacker() {
  static const LibraryUnpacker instance;
  return &instance;
}

}  // namespace shapelang::cli::grading
