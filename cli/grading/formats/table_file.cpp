#include "cli/grading/formats/table_file.hpp"

#include <algorithm>

#include "cli/core/printable.hpp"
#include "cli/grading/archives/unpacker.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/code_page.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "cli/grading/formats/table.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr std::size_t kWidestShown = 60;

std::vector<std::string> sheets_in(std::string_view bytes) {
  std::vector<std::string> texts;
  try {
    for (const SheetRows& rows : unpacker().read_workbook(bytes)) {
      if (rows.empty()) continue;
      std::string& text = texts.emplace_back();
      // A note beside the table is in a column with no heading.
      const std::size_t width = std::ranges::max(rows, {}, &std::vector<std::string>::size).size();
      if (width * rows.size() > kMaxFileBytes) throw ArchiveError("too large");
      for (std::vector<std::string> row : rows) {
        row.resize(width);
        text += csv_row(row);
      }
    }
  } catch (const ArchiveError& error) {
    throw Mistake(0, messages::kBadWorkbook, {error.what()});
  }
  if (texts.empty()) texts.emplace_back();
  return texts;
}

void use_workbook(std::string_view bytes, const std::function<void(const std::string& text)>& use) {
  const std::vector<std::string> sheets = sheets_in(bytes);
  for (const std::string& sheet : sheets) {
    try {
      use(sheet);
      return;
    } catch (const Mistake& mistake) {
      if (&sheet == &sheets.back() || mistake.notice.message != messages::kNoHeader) throw;
    }
  }
}

Mistake warning_of_guess(const DecodedNames& decoded) {
  const std::vector<std::string_view> lines = lines_of(decoded.text);
  const auto has_accent = [](std::string_view line) {
    return std::ranges::any_of(line, [](unsigned char byte) { return byte >= 0x80; });
  };
  const auto example = std::ranges::find_if(lines, has_accent);
  return {0,
          messages::kEncodingGuessed,
          {decoded.guessed_encoding, example == lines.end() ? "" : head_of(*example, kWidestShown)}};
}

}  // namespace

void with_table_of(const std::filesystem::path& path, std::vector<Mistake>& warnings,
                   const std::function<void(const std::string& text)>& use) {
  with_bytes_of(path, [&](const std::string& bytes) {
    if (bytes.starts_with(kZipSignature)) {
      use_workbook(bytes, use);
      return;
    }
    const std::optional<DecodedNames> decoded = decode_names(bytes);
    if (!decoded) throw Mistake(0, messages::kNotPlainText);
    if (!decoded->guessed_encoding.empty()) warnings.emplace_back(warning_of_guess(*decoded)).file = path.string();
    use(composed(decoded->text));
  });
}

}  // namespace shapelang::cli::grading
