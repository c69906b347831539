#include "cli/core/io/files.hpp"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>
#include <utility>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/notice.hpp"
#include "lang/base/limits.hpp"

namespace shapelang::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kChunkBytes = std::size_t{64} * 1024;
constexpr const char* kDraftPrefix = ".shapelang-";

std::error_code last_error() { return {errno, std::generic_category()}; }

[[noreturn]] void refuse_to_write(const fs::path& path, const std::error_code& error) {
  throw UserError(messages::kCannotWrite, {path.string(), error.message()});
}

}  // namespace

InputFile::InputFile(const fs::path& path) : stream_(std::fopen(path.c_str(), "rb"), std::fclose) {
  if (!stream_) throw UserError(notice_of_unopened(errno));
}

InputFile::InputFile(std::FILE* stream) : stream_(stream, [](std::FILE*) { return 0; }) {}

std::string_view InputFile::first(std::size_t count) {
  while (bytes_.size() < count && std::feof(stream_.get()) == 0) {
    const std::size_t had = bytes_.size();
    bytes_.resize(had + std::min(kChunkBytes, count - had));
    bytes_.resize(had + std::fread(&bytes_[had], 1, bytes_.size() - had, stream_.get()));
    if (std::ferror(stream_.get()) != 0) throw UserError(notice_of_unopened(errno));
  }
  return std::string_view(bytes_).substr(0, count);
}

std::string InputFile::all(std::size_t limit) && {
  if (first(limit + 1).size() > limit)
    throw UserError(messages::kFileTooLarge, {std::to_string(limit / lang::kMebibyte)});
  return std::move(bytes_);
}

// The draft lies beside the target, so that the system can rename it in one step.
OutputFile::OutputFile(fs::path path) : path_(std::move(path)) {
  std::error_code error;
  if (fs::is_other(fs::status(path_, error))) {
    stream_.reset(std::fopen(path_.c_str(), "wb"));
  } else {
    target_ = fs::weakly_canonical(path_, error);
    if (error) refuse_to_write(path_, error);
    for (int attempt = 0; !stream_ && (attempt == 0 || errno == EEXIST); ++attempt) {
      draft_ = target_.parent_path() / (kDraftPrefix + std::to_string(getpid()) + '-' + std::to_string(attempt));
      stream_.reset(std::fopen(draft_.c_str(), "wbx"));
    }
  }
  if (!stream_) refuse_to_write(path_, last_error());
}

OutputFile::~OutputFile() {
  std::error_code ignored;
  if (!draft_.empty()) fs::remove(draft_, ignored);
}

void OutputFile::write(std::string_view bytes) {
  if (!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), stream_.get()) != bytes.size()) {
    refuse_to_write(path_, last_error());
  }
}

void OutputFile::commit() {
  if (std::fflush(stream_.get()) != 0 || (!draft_.empty() && fsync(fileno(stream_.get())) != 0) ||
      std::fclose(stream_.release()) != 0) {
    refuse_to_write(path_, last_error());
  }
  if (draft_.empty()) return;
  std::error_code error;
  if (const fs::file_status old = fs::status(target_, error); fs::exists(old)) {
    fs::permissions(draft_, old.permissions(), error);
  }
  fs::rename(draft_, target_, error);
  if (error) refuse_to_write(path_, error);
  draft_.clear();
}

void remove_drafts(const fs::path& folder) {
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    std::error_code ignored;
    if (entry->path().filename().string().starts_with(kDraftPrefix)) fs::remove(entry->path(), ignored);
  }
}

void write_file(const fs::path& path, std::string_view bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

void make_folder(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) refuse_to_write(path, error);
}

}  // namespace shapelang::cli
