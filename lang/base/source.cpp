#include "lang/base/source.hpp"

#include <algorithm>

namespace shapelang::lang {
namespace {

constexpr std::size_t kBytesPerCheckpoint = 256;

Position advanced(Position position, std::string_view text) {
  for (const char byte : text) {
    const bool continues_a_character = (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
    if (byte == '\n') {
      position = {position.line + 1, 1};
    } else if (!continues_a_character) {
      ++position.column;
    }
  }
  return position;
}

}  // namespace

Locator::Locator(std::string_view source) : source_(source), checkpoints_(1) {
  for (; source.size() >= kBytesPerCheckpoint; source.remove_prefix(kBytesPerCheckpoint)) {
    checkpoints_.push_back(advanced(checkpoints_.back(), source.substr(0, kBytesPerCheckpoint)));
  }
}

Position Locator::position_at(std::size_t offset) const {
  offset = std::min(offset, source_.size());
  const std::size_t rest = offset % kBytesPerCheckpoint;
  return advanced(checkpoints_[offset / kBytesPerCheckpoint], source_.substr(offset - rest, rest));
}

}  // namespace shapelang::lang
