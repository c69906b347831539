#include "cli/grading/results/html.hpp"

#include <algorithm>
#include <cstdint>

#include "cli/grading/formats/spelling.hpp"

namespace shapelang::cli::grading {

void Html::text(std::string_view text) {
  const bool is_ascii = std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
  const std::string valid = is_ascii ? "" : composed(text);
  for (std::string_view rest = is_ascii ? text : valid; !rest.empty();) {
    const auto* special =
        std::ranges::find_if(rest, [](char byte) { return byte == '&' || byte == '<' || byte == '>' || byte == '"'; });
    file_.write({rest.begin(), special});
    if (special == rest.end()) break;
    file_.write("&#" + std::to_string(static_cast<int>(*special)) + ';');
    rest = {special + 1, rest.end()};
  }
}

void Html::single(const char* tag, Attributes attributes) {
  file_.write(std::string("<") + tag);
  for (const auto& [name, value] : attributes) {
    file_.write(std::string(" ") + name + "=\"");
    text(value);
    file_.write("\"");
  }
  file_.write(">");
}

std::string data_address(std::string_view type, std::string_view bytes) {
  constexpr std::string_view kBase64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string address = "data:" + std::string(type) + ";base64,";
  for (std::size_t start = 0; start < bytes.size(); start += 3) {
    const std::size_t count = std::min<std::size_t>(3, bytes.size() - start);
    std::uint32_t group = 0;
    for (std::size_t index = 0; index < 3; ++index) {
      group = group << 8U | (index < count ? static_cast<unsigned char>(bytes[start + index]) : 0U);
    }
    for (std::size_t index = 0; index < 4; ++index)
      address += index <= count ? kBase64[group >> (18 - 6 * index) & 63U] : '=';
  }
  return address;
}

}  // namespace shapelang::cli::grading
