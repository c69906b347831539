#include "cli/grading/archives/module.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <uchardet.h>

#include <clocale>
#include <memory>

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

class LibarchiveReader final : public ZipReader {
 public:
  template <typename Open>
  explicit LibarchiveReader(const Open& open) {
    const Utf8Locale locale;
    // By its directory, which has every size before anything is unpacked.
    archive_read_support_format_zip_seekable(archive_.get());
    if (open(archive_.get()) != ARCHIVE_OK) fail();
  }

  std::optional<ZipEntry> next() override {
    const Utf8Locale locale;
    archive_entry* entry = nullptr;
    for (int status = 0; (status = archive_read_next_header(archive_.get(), &entry)) != ARCHIVE_EOF;) {
      if (status < ARCHIVE_WARN) fail();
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
    if (count < 0) fail();
    if (static_cast<std::uint64_t>(count) != size_) throw ArchiveError("a file is not of its stated size");
    bytes.pop_back();
    return bytes;
  }

 private:
  [[noreturn]] void fail() const {
    const char* words = archive_error_string(archive_.get());
    throw ArchiveError(words == nullptr ? "unreadable" : words);
  }

  std::unique_ptr<archive, int (*)(archive*)> archive_{archive_read_new(), archive_read_free};
  std::uint64_t size_ = 0;
};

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
