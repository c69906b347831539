#include "cli/grading/results/html.hpp"

#include <algorithm>

#include "cli/grading/formats/spelling.hpp"

namespace shapelang::cli::grading {

void Html::text(std::string_view text) {
  const bool is_ascii = std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
  const std::string valid = is_ascii ? "" : composed(text);
  for (std::string_view rest = is_ascii ? text : valid; !rest.empty();) {
    const auto* special =
        std::ranges::find_if(rest, [](char byte) { return byte == '&' || byte == '<' || byte == '>' || byte == '"'; });
    write_({rest.begin(), special});
    if (special == rest.end()) break;
    write_("&#" + std::to_string(static_cast<int>(*special)) + ';');
    rest = {special + 1, rest.end()};
  }
}

void Html::single(const char* tag, Attributes attributes) {
  write_(std::string("<") + tag);
  for (const auto& [name, value] : attributes) {
    write_(std::string(" ") + name + "=\"");
    text(value);
    write_("\"");
  }
  write_(">");
}

}  // namespace shapelang::cli::grading
