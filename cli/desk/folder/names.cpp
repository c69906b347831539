#include "cli/desk/folder/names.hpp"

#include <algorithm>
#include <cstring>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/http/rejection.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/grading/formats/digest.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::cli::desk {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> entries_in(const fs::path& folder, fs::file_type type) {
  std::vector<fs::path> paths;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    std::error_code ignored;
    if (entry->symlink_status(ignored).type() == type && !entry->path().filename().string().starts_with('.'))
      paths.push_back(entry->path());
  }
  std::ranges::sort(paths, [](const fs::path& a, const fs::path& b) { return strverscmp(a.c_str(), b.c_str()) < 0; });
  return paths;
}

}  // namespace

std::string safe_name(std::string_view text) {
  constexpr std::size_t kMostBytes = 160;
  constexpr std::string_view kReserved = R"(/\:*?"<>|)";  // On a memory stick or a school's network drive.
  const std::string line = grading::on_one_line(grading::composed(text));
  std::string name;
  for (std::size_t offset = 0; offset < line.size() && name.size() < kMostBytes;) {
    const lang::Character character = lang::character_at(line, offset);
    const bool is_safe = character.code >= U' ' && kReserved.find(line[offset]) == std::string_view::npos;
    name += is_safe ? line.substr(offset, character.length) : "-";
    offset += character.length;
  }
  name.erase(0, name.find_first_not_of(". "));
  name.erase(name.find_last_not_of(". ") + 1);
  return name.empty() ? "_" : name;
}

fs::path unused_path(const fs::path& folder, const std::string& stem, const std::string& extension) {
  fs::path path = folder / (stem + extension);
  std::error_code error;
  for (int count = 2; fs::exists(fs::symlink_status(path, error)); ++count)
    path = (folder / stem).concat(" (" + std::to_string(count) + ')' + extension);
  return path;
}

std::string id_of(const fs::path& path) { return grading::digest_of(path.string(), 12); }

void refuse_unknown() { throw http::Rejection(http::Status::NotFound, messages::kNotAtTheDesk); }

std::vector<fs::path> folders_in(const fs::path& folder) { return entries_in(folder, fs::file_type::directory); }

std::vector<fs::path> specs_in(const fs::path& folder) {
  std::vector<fs::path> files = entries_in(folder, fs::file_type::regular);
  std::erase_if(files, [](const fs::path& file) { return lang::to_upper(file.extension().string()) != ".TOML"; });
  return files;
}

std::string stamp_of(const fs::path& file) {
  std::error_code error;
  const auto time = fs::last_write_time(file, error).time_since_epoch().count();
  return error ? "" : std::to_string(fs::file_size(file, error)) + ' ' + std::to_string(time);
}

void delete_path(const fs::path& path) {
  std::error_code error;
  fs::remove_all(path, error);
  if (error) throw UserError(messages::kCannotDelete, {path.string(), error.message()});
}

void move_path(const fs::path& from, const fs::path& to) {
  std::error_code error;
  fs::rename(from, to, error);
  if (error) throw UserError(messages::kCannotWrite, {to.string(), error.message()});
}

}  // namespace shapelang::cli::desk
