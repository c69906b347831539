#include <array>
#include <memory>

#include "cli/grading/archives/xlsx_reader.hpp"
#include "tests/fuzz/checks.hpp"

namespace {

using namespace shapelang;
using namespace cli::grading;

constexpr std::uint64_t kLargestUnpacked = 1 << 20;

/// A workbook whose parts are the input's stretches between NUL bytes. No fuzzer would find a ZIP file's checksums.
class Parts final : public ZipReader {
 public:
  explicit Parts(std::string_view input) : rest_(input) {}

  std::optional<ZipEntry> next() override {
    if (rest_.empty() || count_ == kNames.size()) return std::nullopt;
    part_ = rest_.substr(0, rest_.find('\0'));
    rest_.remove_prefix(std::min(rest_.size(), part_.size() + 1));
    return ZipEntry{kNames.at(count_++), part_.size()};
  }
  std::string contents() override { return std::string(part_); }

 private:
  static constexpr std::array kNames{"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/worksheets/sheet1.xml",
                                     "xl/sharedStrings.xml", "xl/styles.xml"};
  std::string_view rest_;
  std::string_view part_;
  std::size_t count_ = 0;
};

void check_zip(std::string_view bytes) {
  const std::unique_ptr<ZipReader> zip(shapelang_unpacker()->open_bytes(bytes));
  while (const std::optional<ZipEntry> entry = zip->next()) {
    if (entry->size <= kLargestUnpacked) fuzz::require(zip->contents().size() == entry->size);
  }
}

void check_workbook(std::string_view bytes) { fuzz::require(!shapelang_unpacker()->read_workbook(bytes).empty()); }

/// A sheet ends with its last filled row, and a row with its last filled cell.
void check_parts(std::string_view bytes) {
  Parts parts(bytes);
  for (const SheetRows& rows : read_xlsx(parts)) {
    fuzz::require(rows.empty() || !rows.back().empty());
    for (const auto& row : rows) fuzz::require(row.empty() || !row.back().empty());
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  for (const auto check : {check_zip, check_workbook, check_parts}) {
    try {
      check(fuzz::text_of(data, size));
    } catch (const ArchiveError& error) {
      fuzz::require(*error.what() != '\0');
    }
  }
  return 0;
}
