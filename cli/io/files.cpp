#include "cli/io/files.hpp"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>
#include <utility>

#include "cli/catalogue/files.hpp"
#include "cli/notice.hpp"
#include "lang/limits.hpp"

namespace shapelang::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kChunkBytes = std::size_t{64} * 1024;

std::error_code last_error() { return {errno, std::generic_category()}; }

[[noreturn]] void refuse_to_write(const fs::path& path, const std::error_code& error) {
  throw Refusal(messages::kCannotWrite, {path.string(), error.message()});
}

std::error_code write_and_close(std::FILE* stream, std::string_view bytes, bool durable) {
  if (stream == nullptr) return last_error();
  const bool written = std::fwrite(bytes.data(), 1, bytes.size(), stream) == bytes.size() && std::fflush(stream) == 0 &&
                       (!durable || fsync(fileno(stream)) == 0);
  const std::error_code error = written ? std::error_code() : last_error();
  return std::fclose(stream) == 0 ? error : last_error();
}

/// Writes beside the target and then renames, which the system does in one step.
std::error_code replace(const fs::path& target, std::string_view bytes) {
  for (int attempt = 0;; ++attempt) {
    const fs::path draft =
        target.parent_path() / (".shapelang-" + std::to_string(getpid()) + '-' + std::to_string(attempt));
    std::FILE* stream = std::fopen(draft.c_str(), "wbx");
    if (stream == nullptr && errno == EEXIST) continue;
    std::error_code error = write_and_close(stream, bytes, true);
    std::error_code ignored;
    if (const fs::file_status old = fs::status(target, ignored); fs::exists(old)) {
      fs::permissions(draft, old.permissions(), ignored);
    }
    if (!error) fs::rename(draft, target, error);
    if (error) fs::remove(draft, ignored);
    return error;
  }
}

}  // namespace

InputFile::InputFile(const fs::path& path) : stream_(std::fopen(path.c_str(), "rb"), std::fclose) {
  if (!stream_) throw Refusal(notice_of_unopened(errno));
}

InputFile::InputFile(std::FILE* stream) : stream_(stream, [](std::FILE*) { return 0; }) {}

std::string_view InputFile::first(std::size_t count) {
  while (bytes_.size() < count && std::feof(stream_.get()) == 0) {
    const std::size_t had = bytes_.size();
    bytes_.resize(had + std::min(kChunkBytes, count - had));
    bytes_.resize(had + std::fread(&bytes_[had], 1, bytes_.size() - had, stream_.get()));
    if (std::ferror(stream_.get()) != 0) throw Refusal(notice_of_unopened(errno));
  }
  return std::string_view(bytes_).substr(0, count);
}

std::string InputFile::all(std::size_t limit) && {
  if (first(limit + 1).size() > limit)
    throw Refusal(messages::kFileTooLarge, {std::to_string(limit / lang::kMebibyte)});
  return std::move(bytes_);
}

void write_file(const fs::path& path, std::string_view bytes) {
  std::error_code error;
  if (fs::is_other(fs::status(path, error))) {
    // A device or a pipe must be written to, never replaced.
    error = write_and_close(std::fopen(path.c_str(), "wb"), bytes, false);
  } else if (const fs::path target = fs::weakly_canonical(path, error); !error) {
    error = replace(target, bytes);
  }
  if (error) refuse_to_write(path, error);
}

void make_folder(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) refuse_to_write(path, error);
}

}  // namespace shapelang::cli
