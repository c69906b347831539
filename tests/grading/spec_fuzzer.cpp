#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/sheets/layout.hpp"
#include "tests/fuzz/checks.hpp"
#include "vision/sheet/stamp.hpp"

// A spec is either a mistake or a worksheet whose boxes are on the paper. A corner code is spelled in one way only.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace shapelang;
  using namespace cli::grading;
  const std::string_view text = fuzz::text_of(data, size);
  if (const auto code = vision::sheet::parse_payload(text)) fuzz::require(vision::sheet::payload_of(*code) == text);
  try {
    const Worksheet worksheet(parse_spec(text, {fuzz::kTightLimits.steps, cli::Locale()}));
    for (const PageLayout& page : worksheet.pages(vision::Paper::Letter)) {
      fuzz::require(!page.slots.empty() && page.slots.back().box.br().y < page.key.y);
    }
  } catch (const Mistake& mistake) {
    fuzz::require(mistake.line >= 1 && !mistake.explained(cli::Locale::named("es").value_or(cli::Locale())).empty());
  }
  return 0;
}
