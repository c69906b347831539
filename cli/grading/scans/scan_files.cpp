#include "cli/grading/scans/scan_files.hpp"

#include <algorithm>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/pipeline/inputs.hpp"
#include "cli/grading/archives/unpacker.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/code_page.hpp"
#include "cli/grading/formats/digest.hpp"
#include "cli/grading/formats/file_names.hpp"
#include "cli/grading/scans/store.hpp"
#include "lang/base/limits.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::cli::grading {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kStampDigits = 12;

bool is_hidden(const fs::path& part) { return part.string().starts_with('.') || part == "__MACOSX"; }

std::string place_of(const fs::path& name) {
  std::error_code error;
  const fs::path place = fs::weakly_canonical(fs::absolute(name, error), error);
  return (error ? name : place).string();
}

/// Only ever a label. It is empty for a hidden file, and cannot lead out of its archive.
fs::path path_of(const ZipEntry& entry) {
  const std::optional<DecodedNames> decoded = decode_names(entry.name);
  std::string name = decoded ? decoded->text : lang::repaired(entry.name);
  std::ranges::replace(name, '\\', '/');
  fs::path path;
  for (const fs::path& part : fs::path(name).relative_path()) {
    if (part == "." || part == "..") continue;
    if (is_hidden(part)) return {};
    path /= part;
  }
  return path;
}

/// A scan may have any name or none, but is hardly called essay.docx.
bool may_be_scan(const fs::path& path) {
  return !path.empty() && (is_named_like_a_picture(path) || is_zip(path) || !path.has_extension());
}

FoundFile refused(FoundFile file, const Notice& notice) {
  file.open = [notice]() -> vision::Document { throw UserError(notice); };
  return file;
}

/// Gives a file that does not open where the work fails.
template <typename Work>
std::optional<FoundFile> unpacking(const FoundFile& file, const Work& work) {
  try {
    return work();
  } catch (const ArchiveError& error) {
    return refused(file, {messages::kBadArchive, {error.what()}});
  } catch (const UserError& refusal) {
    return refused(file, refusal.notice);
  }
}

}  // namespace

bool is_zip(const fs::path& path) { return lang::to_upper(path.extension().string()) == ".ZIP"; }

ScanFiles::ScanFiles(std::span<const std::string> paths, const fs::path& results, std::FILE* standard_input,
                     const ArchiveLimits& limits)
    : standard_input_(standard_input), limits_(limits) {
  for (const std::string& path : paths) {
    const std::size_t before = paths_.size();
    if (path != kStandardInput) add_folder(path, results);
    if (paths_.size() == before) paths_.push_back(path);
  }
}

void ScanFiles::add_folder(const fs::path& folder, const fs::path& results) {
  std::error_code error;
  const bool holds_results = fs::equivalent(folder, results, error);
  for (std::string& file : files_in(folder, true)) {
    if (!holds_results || fs::path(file).filename() != kFeedbackFile) paths_.push_back(std::move(file));
  }
  std::vector<fs::directory_entry> entries;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator(); entry.increment(error))
    entries.push_back(*entry);
  std::ranges::sort(entries);
  for (const fs::directory_entry& entry : entries) {
    const fs::path& path = entry.path();
    if (is_hidden(path.filename()) || (holds_results && path.filename() == kFeedbackFolder)) continue;
    if (!entry.is_directory(error)) {
      if (is_zip(path)) paths_.push_back(path.string());
    } else if (!fs::exists(path / kStateFile, error)) {
      // A link may lead round in a circle, so it is followed no further than its own files.
      if (entry.is_symlink(error)) {
        std::ranges::move(files_in(path, true), std::back_inserter(paths_));
      } else {
        add_folder(path, results);
      }
    }
  }
}

std::size_t ScanFiles::left() const {
  std::size_t count = paths_.size();
  for (const OpenArchive& archive : archives_) count += archive.left;
  return count;
}

FoundFile ScanFiles::on_disk(const std::string& name) const {
  std::error_code error;
  const std::string place = place_of(name);
  const std::string state = place + ' ' + std::to_string(fs::file_size(name, error)) + ' ' +
                            std::to_string(fs::last_write_time(name, error).time_since_epoch().count());
  const auto open = [name, piped = standard_input_] {
    const InputOptions options{.paths = {name}, .pictures_only = true};
    Input input = Inputs(options, 0, piped).next().value_or(Input());
    if (auto* document = std::get_if<vision::Document>(&input.content)) return std::move(*document);
    const Notice& notice = std::get<Notice>(input.content);
    if (notice.message.code == messages::kEmptyFolder.code) throw UserError(messages::kNoScansInFolder);
    if (notice.message.code == messages::kNoSuchFile.code) throw UserError(messages::kNoSuchTeachersFile);
    throw UserError(notice);
  };
  return {name, place, digest_of(state, kStampDigits), open};
}

void ScanFiles::enter(const FoundFile& file, std::unique_ptr<std::string> bytes) {
  if (archives_.size() == limits_.depth) throw UserError(messages::kArchiveTooDeep);
  const auto open = [&] {
    return std::unique_ptr<ZipReader>(bytes ? unpacker().open_bytes(*bytes) : unpacker().open_file(file.name));
  };
  std::size_t files = archived_files_;
  std::uint64_t size = archived_bytes_;
  std::size_t scans = 0;
  for (const std::unique_ptr<ZipReader> listing = open(); const std::optional<ZipEntry> entry = listing->next();) {
    const bool is_wanted = may_be_scan(path_of(*entry));
    scans += is_wanted ? 1 : 0;
    if (is_wanted && entry->size <= limits_.mebibytes_a_file * lang::kMebibyte) size += entry->size;
    if (++files > limits_.files || size > limits_.mebibytes * lang::kMebibyte)
      throw UserError(messages::kArchiveTooLarge, {std::to_string(limits_.files), std::to_string(limits_.mebibytes)});
  }
  if (scans == 0) throw UserError(messages::kNoScansInArchive);
  archived_files_ = files;
  archived_bytes_ = size;
  std::unique_ptr<ZipReader> reader = open();
  archives_.push_back({file, std::move(bytes), std::move(reader), scans});
}

std::optional<FoundFile> ScanFiles::next_in_archive() {
  OpenArchive& archive = archives_.back();
  // The same listing was read to its end before, so this one does not fail.
  const std::optional<ZipEntry> entry = archive.reader->next();
  if (!entry) {
    archives_.pop_back();
    return std::nullopt;
  }
  const fs::path path = path_of(*entry);
  if (!may_be_scan(path)) return std::nullopt;
  --archive.left;
  FoundFile file{(archive.file.name / path).string(), (archive.file.place / path).string(),
                 digest_of(archive.file.stamp + std::to_string(archive.left), kStampDigits)};
  return unpacking(file, [&]() -> std::optional<FoundFile> {
    if (entry->size > limits_.mebibytes_a_file * lang::kMebibyte)
      throw UserError(messages::kFileTooLarge, {std::to_string(limits_.mebibytes_a_file)});
    auto bytes = std::make_unique<std::string>(archive.reader->contents());
    if (is_zip(path)) {
      enter(file, std::move(bytes));
      return std::nullopt;
    }
    if (!path.has_extension() && !vision::detect_format(*bytes)) return std::nullopt;
    file.open = [held = std::shared_ptr(std::move(bytes))] { return vision::Document::from_bytes(std::move(*held)); };
    return file;
  });
}

std::optional<FoundFile> ScanFiles::next() {
  while (!archives_.empty() || !paths_.empty()) {
    if (!archives_.empty()) {
      if (std::optional<FoundFile> file = next_in_archive()) return file;
      continue;
    }
    FoundFile file = on_disk(paths_.front());
    paths_.pop_front();
    std::error_code error;
    if (!is_zip(file.name) || !fs::is_regular_file(file.name, error)) return file;
    const auto enter_it = [&] {
      enter(file, nullptr);
      return std::nullopt;
    };
    if (std::optional<FoundFile> failed = unpacking(file, enter_it)) return failed;
  }
  return std::nullopt;
}

}  // namespace shapelang::cli::grading
