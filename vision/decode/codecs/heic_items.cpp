#include "vision/decode/codecs/heic_items.hpp"

#include <algorithm>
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

/// The items of the HDR version. Each entry has a version, an ID, two more bytes and the item's type.
std::vector<Box> tone_maps_in(std::string_view list) {
  std::vector<Box> maps;
  for (const Box& entry : boxes_in(list, kVersionAndFlags + (list.starts_with('\0') ? 2 : 4))) {
    const std::size_t type_at = kVersionAndFlags + (entry.contents.starts_with('\2') ? 2 : 4) + 2;
    if (entry.contents.size() > type_at && entry.contents.substr(type_at, 4) == "tmap") maps.push_back(entry);
  }
  return maps;
}

}  // namespace

std::string with_plain_photo_only(std::string_view heic) {
  std::string copy(heic);
  // Nothing may move, so a box is taken out by giving it a type that means nothing.
  const auto take_out = [&](const Box& box) { copy.replace(box.type.data() - heic.data(), box.type.size(), "skip"); };
  for (const Box& meta : boxes_in(heic)) {
    if (meta.type != "meta") continue;
    for (const auto& [type, list] : boxes_in(meta.contents, kVersionAndFlags)) {
      if (type == "iinf") std::ranges::for_each(tone_maps_in(list), take_out);
      if (type != "iref") continue;
      for (const Box& reference : boxes_in(list, kVersionAndFlags)) {
        if (reference.type == "cdsc" || reference.type == "auxl" || reference.type == "thmb") take_out(reference);
      }
    }
  }
  return copy;
}

}  // namespace shapelang::vision
