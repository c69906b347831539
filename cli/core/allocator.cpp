#include "cli/core/allocator.hpp"

#include <cstdlib>
#include <memory>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace shapelang::cli {

#ifdef __GLIBC__
namespace {
constexpr std::size_t kMebibyte = 1024UL * 1024;
constexpr std::size_t kHugePage = 2 * kMebibyte;
constexpr std::size_t kLargestKeptBlock = 32 * kMebibyte;  // The most that the library allows.
}  // namespace

void keep_freed_memory() {
  mallopt(M_MMAP_THRESHOLD, kLargestKeptBlock);
  mallopt(M_TRIM_THRESHOLD, 2 * kLargestKeptBlock);
}

void expect_pictures() {
  // The block is never touched, and goes back to the heap with the advice on it.
  std::size_t size = kLargestKeptBlock - kMebibyte;
  const std::unique_ptr<void, void (*)(void*)> block(std::malloc(size), std::free);  // NOLINT(*-no-malloc)
  void* start = block.get();
  if (start != nullptr && std::align(kHugePage, kHugePage, start, size) != nullptr) madvise(start, size, MADV_HUGEPAGE);
}
#else
void keep_freed_memory() {}
void expect_pictures() {}
#endif

}  // namespace shapelang::cli
