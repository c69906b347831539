#include "cli/challenges/check.hpp"
#include "cli/challenges/levels.hpp"
#include "cli/challenges/link.hpp"
#include "cli/core/notice.hpp"
#include "tests/challenges/envelope.hpp"
#include "tests/fuzz/checks.hpp"

namespace {

using namespace shapelang;
using namespace cli::challenges;

/// A code is refused in words, or is a worksheet that can be shown, checked and shared again.
void try_code(std::string_view code) {
  Sheet sheet;
  try {
    sheet = decode(code);
  } catch (const cli::UserError& error) {
    fuzz::require(error.notice.message.code.starts_with("link-"));
    return;
  }
  fuzz::require(!sheet.exercises.empty());
  for (const cli::grading::Exercise& exercise : sheet.exercises) {
    fuzz::require(std::ranges::all_of(palette_for(exercise, sheet.level), cli::grading::can_be_drawn));
    const Feedback feedback = check("N + 1 PRINT", exercise, {}, cli::Locale());
    fuzz::require(feedback.mark.reason.empty() == (feedback.mark.verdict == cli::grading::Verdict::Correct));
  }
  const std::string again = encode(sheet);
  fuzz::require(encode(decode(again)) == again);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text = fuzz::text_of(data, size);
  try_code(text);
  // No fuzzer would find the checksum.
  try_code(envelope_of(text));
  return 0;
}
