#include "vision/decode/file_bytes.hpp"

#include <sys/mman.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstdio>
#include <system_error>
#include <utility>

#include "vision/decode/error.hpp"
#include "vision/decode/format.hpp"

namespace shapelang::vision {
namespace {

// A pile of scans is mapped, so that the system can drop the pages that are done. Anything smaller is copied,
// because a mapped file that another program shortens ends the process.
constexpr std::size_t kMapFrom = std::size_t{32} << 20U;
constexpr std::size_t kStretchBytes = std::size_t{4} << 20U;

DecodeError cannot_open(int cause) {
  DecodeError error(DecodeError::Kind::CannotOpen, std::generic_category().message(cause));
  error.system_error = cause;
  return error;
}

/// Tells whether the file had that many bytes left.
bool append_from(std::FILE* file, std::size_t length, std::string& bytes) {
  const std::size_t start = bytes.size();
  bytes.resize(start + length);
  bytes.resize(start + std::fread(bytes.data() + start, 1, length, file));
  if (std::ferror(file) != 0) throw cannot_open(errno);
  return bytes.size() == start + length;
}

}  // namespace

void FileBytes::release() const {
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): the call writes nothing
  if (is_mapped) madvise(const_cast<char*>(view.data()), view.size(), MADV_DONTNEED);
}

void FileBytes::for_each_stretch(const std::function<void(std::string_view)>& take) const {
  for (std::size_t start = 0; start < view.size(); start += kStretchBytes) {
    take(view.substr(start, kStretchBytes));
    release();
  }
}

FileBytes keep_bytes(std::string bytes) {
  const auto owner = std::make_shared<const std::string>(std::move(bytes));
  return {*owner, owner};
}

FileBytes read_picture_file(const std::filesystem::path& path) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"), std::fclose);
  struct stat status{};
  if (!file || fstat(fileno(file.get()), &status) != 0) throw cannot_open(errno);
  const std::size_t size = S_ISREG(status.st_mode) ? status.st_size : 0;

  if (size >= kMapFrom) {
    void* mapped = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, fileno(file.get()), 0);
    if (mapped != MAP_FAILED) {
      return {{static_cast<const char*>(mapped), size},
              std::shared_ptr<void>(mapped, [size](void* start) { munmap(start, size); }),
              true};
    }
  }
  std::string bytes;
  bool more = append_from(file.get(), kSignatureLength, bytes) && detect_format(bytes);
  while (more) more = append_from(file.get(), std::max(size, bytes.size()), bytes);
  return keep_bytes(std::move(bytes));
}

}  // namespace shapelang::vision
