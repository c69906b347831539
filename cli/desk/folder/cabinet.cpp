#include "cli/desk/folder/cabinet.hpp"

#include <algorithm>

#include "cli/challenges/course.hpp"
#include "cli/core/io/files.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/desk/folder/names.hpp"

namespace shapelang::cli::desk {
namespace {

namespace fs = std::filesystem;

constexpr const char* kListFile = "class.csv";

bool is_there(const fs::path& path) {
  std::error_code error;
  return fs::exists(path, error);
}

/// `grade` may have been given any name for it.
fs::path results_in(const fs::path& folder) {
  const auto has_state = [](const fs::path& inner) { return is_there(inner / grading::kStateFile); };
  const std::vector<fs::path> inners = folders_in(folder);
  const auto found = std::ranges::find_if(inners, has_state);
  return has_state(folder / "marks") || found == inners.end() ? folder / "marks" : *found;
}

/// The class's own folder counts too, since that is how the commands are mostly used.
std::vector<Paths> worksheets_of(const SchoolClass& owner) {
  std::vector<fs::path> folders = folders_in(owner.folder);
  folders.insert(folders.begin(), owner.folder);
  std::vector<Paths> all;
  for (const fs::path& folder : folders) {
    if (const std::vector<fs::path> specs = specs_in(folder); !specs.empty())
      all.push_back({specs.front(), owner.roster, results_in(folder)});
  }
  return all;
}

std::string bytes_of(const fs::path& file) { return InputFile(file).all(grading::kMaxFileBytes); }

}  // namespace

std::vector<SchoolClass> Cabinet::classes() const {
  std::vector<SchoolClass> all;
  for (const fs::path& folder : folders_in(folder_)) {
    const fs::path roster = folder / (is_there(folder / kListFile) ? kListFile : "class.xlsx");
    if (is_there(roster)) all.push_back({folder, roster});
  }
  return all;
}

SchoolClass Cabinet::class_with(const std::string& id) const {
  for (const SchoolClass& each : classes()) {
    if (id_of(each.folder) == id) return each;
  }
  refuse_unknown();
}

fs::path Cabinet::folder_for(const std::string& class_name) const {
  fs::path folder = folder_ / safe_name(class_name);
  if (is_there(folder)) throw UserError(messages::kClassExists, {folder.filename().string()});
  return folder;
}

SchoolClass Cabinet::add_class(const std::string& name, const std::string& csv) {
  const std::scoped_lock lock(mutex_);
  const fs::path folder = folder_for(name);
  make_folder(folder);
  write_file(folder / kListFile, csv);
  return {folder, folder / kListFile};
}

SchoolClass Cabinet::change_class(const SchoolClass& old, const std::string& name, const std::string& csv) {
  const std::scoped_lock lock(mutex_);
  const fs::path folder = name == old.folder.filename() ? old.folder : folder_for(name);
  if (folder / kListFile != old.roster) {
    for (const Paths& paths : worksheets_of(old)) retire(paths);
    move_path(old.folder, folder);
  }
  write_file(folder / kListFile, csv);
  return {folder, folder / kListFile};
}

void Cabinet::delete_class(const SchoolClass& old) {
  const std::scoped_lock lock(mutex_);
  for (const Paths& paths : worksheets_of(old)) {
    retire(paths);
    keep_exercises(paths.spec);
  }
  // The list goes last, so that a class which is only half deleted is still shown.
  for (const fs::path& inner : folders_in(old.folder)) delete_path(inner);
  delete_path(old.folder);
}

void Cabinet::keep_exercises(const fs::path& spec) const {
  const std::string text = bytes_of(spec);
  const bool is_ready_made = std::ranges::count(challenges::course_files(), text, &challenges::CourseFile::text) > 0;
  if (is_ready_made || std::ranges::count(specs_in(folder_), text, bytes_of) > 0) return;
  write_file(unused_path(folder_, spec.parent_path().filename(), ".toml"), text);
}

void Cabinet::retire(const Paths& paths) {
  if (const auto known = assignments_.extract(paths.spec); known && known.mapped()) known.mapped()->retire();
}

std::vector<std::shared_ptr<Assignment>> Cabinet::assignments_of(const SchoolClass& owner) {
  const std::scoped_lock lock(mutex_);
  std::vector<std::shared_ptr<Assignment>> all;
  for (const Paths& paths : worksheets_of(owner)) {
    std::shared_ptr<Assignment>& known = assignments_[paths.spec];
    if (known && known->paths != paths) std::exchange(known, nullptr)->retire();
    if (!known) known = std::make_shared<Assignment>(paths);
    all.push_back(known);
  }
  return all;
}

std::shared_ptr<Assignment> Cabinet::assignment_with(const std::string& id) {
  {
    // A wall asks for each of its pictures, and should not have the whole folder listed for each.
    const std::scoped_lock lock(mutex_);
    for (const auto& [spec, known] : assignments_) {
      if (id_of(spec) == id && is_there(spec) && is_there(known->paths.roster)) return known;
    }
  }
  for (const SchoolClass& owner : classes()) {
    for (const std::shared_ptr<Assignment>& assignment : assignments_of(owner)) {
      if (id_of(assignment->paths.spec) == id) return assignment;
    }
  }
  refuse_unknown();
}

fs::path Cabinet::add_assignment(const SchoolClass& owner, const std::string& title, const std::string& spec) {
  const std::scoped_lock lock(mutex_);
  const fs::path folder = unused_path(owner.folder, safe_name(title));
  fs::path path = folder / "worksheet.toml";
  make_folder(folder);
  write_file(path, spec);
  return path;
}

void Cabinet::delete_assignment(const Paths& paths) {
  const std::scoped_lock lock(mutex_);
  retire(paths);
  // Beside another spec, there is no telling whose they are.
  if (specs_in(paths.folder()).size() == 1) {
    delete_path(paths.scans());
    delete_path(paths.results);
  }
  delete_path(paths.notes());
  delete_path(paths.spec);
  // It stays if the teacher has put anything else in it.
  std::error_code ignored;
  fs::remove(paths.folder(), ignored);
}

std::vector<fs::path> Cabinet::specs() const {
  std::vector<fs::path> all = specs_in(folder_);
  for (const SchoolClass& owner : classes()) {
    for (const Paths& paths : worksheets_of(owner)) all.push_back(paths.spec);
  }
  return all;
}

}  // namespace shapelang::cli::desk
