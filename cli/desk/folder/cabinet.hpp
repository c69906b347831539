#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "cli/desk/folder/assignment.hpp"

namespace shapelang::cli::desk {

/// A folder with a class list in it.
struct SchoolClass {
  std::filesystem::path folder;
  std::filesystem::path roster;
};

/// The desk's folder: a folder for each class, and in it one for each worksheet. It is listed anew each time, since
/// the teacher may move things about. Any thread may use it. Everything throws UserError.
class Cabinet {
 public:
  explicit Cabinet(std::filesystem::path folder) : folder_(std::move(folder)) {}

  std::vector<SchoolClass> classes() const;
  SchoolClass class_with(const std::string& id) const;
  /// `csv` is the list.
  SchoolClass add_class(const std::string& name, const std::string& csv);
  SchoolClass change_class(const SchoolClass& old, const std::string& name, const std::string& csv);
  /// With all its pupils' work. Exercises that the teacher wrote are kept among the `specs`.
  void delete_class(const SchoolClass& old);

  std::vector<std::shared_ptr<Assignment>> assignments_of(const SchoolClass& owner);
  std::shared_ptr<Assignment> assignment_with(const std::string& id);
  /// Gives its spec.
  std::filesystem::path add_assignment(const SchoolClass& owner, const std::string& title, const std::string& spec);
  void delete_assignment(const Paths& paths);

  /// Those of every class, and those that lie loose in the folder.
  std::vector<std::filesystem::path> specs() const;

 private:
  std::filesystem::path folder_for(const std::string& class_name) const;
  void retire(const Paths& paths);
  void keep_exercises(const std::filesystem::path& spec) const;

  std::filesystem::path folder_;
  std::mutex mutex_;
  std::map<std::filesystem::path, std::shared_ptr<Assignment>> assignments_;
};

}  // namespace shapelang::cli::desk
