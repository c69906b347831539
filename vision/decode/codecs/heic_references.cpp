#include "vision/decode/codecs/heic_references.hpp"

#include <vector>

#include "vision/decode/bytes.hpp"

namespace shapelang::vision {
namespace {

constexpr std::size_t kVersionAndFlags = 4;

/// Both are parts of the file.
struct Box {
  std::string_view type;
  std::string_view contents;
};

/// As far as they are whole.
std::vector<Box> boxes_in(std::string_view bytes, std::size_t offset = 0) {
  std::vector<Box> boxes;
  while (offset + 8 <= bytes.size()) {
    std::uint64_t length = big_endian(bytes, offset, 4);
    const std::size_t header = length == 1 && offset + 16 <= bytes.size() ? 16 : 8;
    if (header == 16) length = big_endian(bytes, offset + 8, 8);
    if (length == 0) length = bytes.size() - offset;
    if (length < header || length > bytes.size() - offset) break;
    boxes.push_back({bytes.substr(offset + 4, 4), bytes.substr(offset + header, length - header)});
    offset += length;
  }
  return boxes;
}

}  // namespace

std::string without_shared_references(std::string_view heic) {
  std::string copy(heic);
  for (const Box& meta : boxes_in(heic)) {
    if (meta.type != "meta") continue;
    for (const Box& list : boxes_in(meta.contents, kVersionAndFlags)) {
      if (list.type != "iref") continue;
      for (const auto& [type, contents] : boxes_in(list.contents, kVersionAndFlags)) {
        // An item's ID, a count, and that many IDs. Nothing may move, so the reference gets a type that means nothing.
        const std::size_t id_length = list.contents.front() == 0 ? 2 : 4;
        if ((type == "cdsc" || type == "auxl" || type == "thmb") && contents.size() > 2 * id_length + 2)
          copy.replace(type.data() - heic.data(), type.size(), "skip");
      }
    }
  }
  return copy;
}

}  // namespace shapelang::vision
