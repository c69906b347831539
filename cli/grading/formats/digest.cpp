#include "cli/grading/formats/digest.hpp"

// Inlined, so that no start of the program loads one more library.
#define XXH_INLINE_ALL
#include <xxhash.h>

#include "vision/sheet/stamp.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr std::size_t kFileDigits = 12;

std::string spelled(std::uint64_t hash, std::size_t digits) {
  using vision::sheet::kCodeDigits;
  std::string text;
  for (; text.size() < digits; hash /= kCodeDigits.size()) text += kCodeDigits[hash % kCodeDigits.size()];
  return text;
}

}  // namespace

std::string digest_of(std::string_view text, std::size_t digits) {
  return spelled(XXH64(text.data(), text.size(), 0), digits);
}

std::string digest_of(const vision::Document& document) {
  XXH64_state_t state{};
  XXH64_reset(&state, 0);
  document.for_each_stretch([&](std::string_view bytes) { XXH64_update(&state, bytes.data(), bytes.size()); });
  return spelled(XXH64_digest(&state), kFileDigits);
}

}  // namespace shapelang::cli::grading
