#include "tests/grading/zip.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <memory>

namespace shapelang::classroom {

std::string zip_of(const std::vector<std::pair<std::string, std::string>>& files, const std::string& password) {
  std::string bytes;
  const auto append = [](archive* /*writer*/, void* out, const void* more, std::size_t size) {
    static_cast<std::string*>(out)->append(static_cast<const char*>(more), size);
    return static_cast<la_ssize_t>(size);
  };
  const std::unique_ptr<archive, int (*)(archive*)> writer(archive_write_new(), archive_write_free);
  archive_write_set_format_zip(writer.get());
  archive_write_set_bytes_in_last_block(writer.get(), 1);
  if (!password.empty()) {
    archive_write_set_options(writer.get(), "zip:encryption=zipcrypt");
    archive_write_set_passphrase(writer.get(), password.c_str());
  }
  archive_write_open(writer.get(), &bytes, nullptr, append, nullptr);
  for (const auto& [name, contents] : files) {
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(), archive_entry_free);
    archive_entry_set_pathname(entry.get(), name.c_str());
    archive_entry_set_filetype(entry.get(), AE_IFREG);
    archive_entry_set_size(entry.get(), static_cast<la_int64_t>(contents.size()));
    archive_write_header(writer.get(), entry.get());
    archive_write_data(writer.get(), contents.data(), contents.size());
  }
  archive_write_close(writer.get());
  return bytes;
}

}  // namespace shapelang::classroom
