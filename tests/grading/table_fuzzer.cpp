#include "cli/core/io/text.hpp"
#include "cli/grading/formats/corrections.hpp"
#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/formats/roster.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "tests/fuzz/checks.hpp"

namespace {

using namespace shapelang;
using namespace cli::grading;

void check_roster(const std::string& text) {
  for (const Pupil& pupil : parse_roster(text)) fuzz::require(!pupil.id.empty());
}

/// Each run writes the file again, and the next must be able to read it.
void check_corrections(const std::string& text) {
  const std::vector<Correction> rows = parse_corrections(text);
  for (const Correction& row : rows) {
    if (row.exercise == kSheetName || row.scan.empty()) continue;
    try {
      fuzz::require(parse_corrections(corrections_file({&row, 1})).at(0).value == row.value);
    } catch (const Mistake&) {
      fuzz::require(false);
    }
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::optional<std::string> text = cli::decode_text(fuzz::text_of(data, size));
  if (!text) return 0;
  for (const auto check : {check_roster, check_corrections}) {
    try {
      check(composed(*text));
    } catch (const Mistake& mistake) {
      fuzz::require(!mistake.explained(cli::Locale()).empty());
    }
  }
  return 0;
}
