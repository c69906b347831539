#include "cli/core/io/text.hpp"
#include "cli/core/printable.hpp"
#include "cli/evaluator/truth.hpp"
#include "tests/fuzz/checks.hpp"

// The text reader, the truth file's parser behind it, and showing any bytes on a terminal.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace shapelang;
  const std::string_view bytes = fuzz::text_of(data, size);
  const std::size_t width = 1 + size % 20;
  for (const std::string& shown : {cli::head_of(bytes, width), cli::tail_of(bytes, width)}) {
    fuzz::require(cli::width_of(shown) <= width && cli::printable(shown) == shown);
  }

  const std::optional<std::string> text = cli::decode_text(bytes);
  if (!text) return 0;
  fuzz::require(text->find('\r') == std::string::npos);
  try {
    evaluator::parse_truths(*text);
  } catch (const evaluator::TruthError& error) {
    fuzz::require(error.line >= 1 && error.line <= cli::lines_of(*text).size());
  }
  return 0;
}
