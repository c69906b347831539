#include "cli/grading/marks/submissions.hpp"

#include <algorithm>
#include <array>
#include <ranges>

#include "cli/grading/formats/spelling.hpp"

namespace shapelang::cli::grading {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kNowhere = std::string::npos;

/// From `Ona Vale_41_assignsubmission_file_`, which starts a folder's name or a file's. Empty for any other.
std::string name_from_moodle(const fs::path& path) {
  for (const fs::path& part : path) {
    const std::string text = part.string();
    const std::size_t end = text.find("_assignsubmission_");
    if (end != kNowhere && end > 0) return composed(text.substr(0, std::min(end, text.rfind('_', end - 1))));
  }
  return {};
}

/// As in `valeona_5101_88_photo.jpg`, perhaps with `LATE` after the name. A camera's names have numbers too, so the
/// name must fit.
const Pupil* sender_by_canvas(std::string stem, const RosterIndex& roster) {
  if (const std::size_t late = stem.find("_LATE_"); late != kNowhere) stem.erase(late, 5);
  const std::size_t end = stem.find('_');
  if (end == kNowhere || stem.find('_', end + 1) == kNowhere) return nullptr;
  const std::string name = folded(stem.substr(0, end));
  const Pupil* pupil = roster.with_id(stem.substr(end + 1, stem.find('_', end + 1) - end - 1));
  const bool fits = pupil != nullptr && std::ranges::is_permutation(name, folded(pupil->name));
  return fits ? pupil : roster.named(name);
}

/// Such as `IMG_0042`.
bool is_nameless(const std::string& stem) {
  constexpr auto kStems = std::to_array<std::string_view>(
      {"", "img", "image", "imagen", "photo", "foto", "scan", "escaneo", "dsc", "pxl", "document", "documento"});
  std::string letters = folded(stem);
  std::erase_if(letters, [](char letter) { return letter >= '0' && letter <= '9'; });
  return std::ranges::find(kStems, letters) != kStems.end();
}

}  // namespace

Submissions::Submissions(std::span<const ScanPage> pages, const RosterIndex& roster) : roster_(roster) {
  for (const ScanPage& page : pages) {
    const fs::path folder = fs::path(page.file.place).parent_path();
    children_[folder].insert(page.file.place);
    if (children_[folder.parent_path()].insert(folder).second && roster.with_id(folder.filename()) != nullptr)
      ++id_folders_[folder.parent_path()];
  }
}

const Pupil* Submissions::sender_of(const ScanFile& file) const {
  const fs::path path = file.name;
  if (const std::string name = name_from_moodle(path); !name.empty()) return roster_.named(name);
  const std::string stem = path.stem().string();
  if (const Pupil* pupil = roster_.named(stem)) return pupil;
  if (const Pupil* pupil = sender_by_canvas(stem, roster_)) return pupil;
  if (const Pupil* pupil = roster_.named(stem.substr(0, stem.find(" - ")))) return pupil;
  for (fs::path folder = path.parent_path(); folder.has_relative_path(); folder = folder.parent_path()) {
    if (const Pupil* pupil = roster_.named(folder.stem())) return pupil;
  }
  // One folder called 3 may be a class's.
  const fs::path folder = fs::path(file.place).parent_path();
  const auto siblings = id_folders_.find(folder.parent_path());
  return siblings != id_folders_.end() && siblings->second > 1 ? roster_.with_id(folder.filename()) : nullptr;
}

std::string Submissions::label_of(const ScanPage& page) const {
  if (std::string name = name_from_moodle(page.file.name); !name.empty()) return name;
  const fs::path folder = fs::path(page.file.place).parent_path();
  const std::string stem = fs::path(page.file.name).stem().string();
  if (page.file.pages > 1) return composed(stem) + "-p" + std::to_string(page.number);
  const bool has_own_folder = children_.at(folder).size() == 1 && children_.at(folder.parent_path()).size() > 1;
  return composed(has_own_folder && is_nameless(stem) && roster_.with_id(stem) == nullptr ? folder.filename().string()
                                                                                          : stem);
}

}  // namespace shapelang::cli::grading
