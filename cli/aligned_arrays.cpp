// Starts every array from `new[]` on a cache line. OpenCV 4.6 takes each convolution's scratch buffer that way, and
// aligns it to only 32 bytes. Where that is half a line out, every AVX-512 load spans two lines and a frame takes a
// quarter longer. These replace the standard functions for the whole process, so only programs may link this file.

#include <new>

namespace {
constexpr std::align_val_t kCacheLine{64};
}  // namespace

void* operator new[](std::size_t size) { return operator new(size, kCacheLine); }
void* operator new[](std::size_t size, const std::nothrow_t& tag) noexcept {
  return operator new(size, kCacheLine, tag);
}

void operator delete[](void* array) noexcept { operator delete(array, kCacheLine); }
void operator delete[](void* array, std::size_t /*size*/) noexcept { operator delete(array, kCacheLine); }
void operator delete[](void* array, const std::nothrow_t& /*tag*/) noexcept { operator delete(array, kCacheLine); }
