#pragma once

#include <map>
#include <string>

#include "cli/grading/formats/roster.hpp"

namespace shapelang::cli::grading {

/// Finds pupils. Each search gives null where it finds none, or several.
class RosterIndex {
 public:
  /// `first_names` is as `Store::first_names`. The roster must outlive it.
  RosterIndex(const Roster& roster, std::map<std::string, std::string> first_names);

  const Pupil* with_id(const std::string& id) const;
  const Pupil* named(const std::string& name) const;
  const Pupil* find(const std::string& id_or_name) const;

  /// Whom something that bears this ID and check of a name was meant for, however the list has been numbered since.
  /// With no check, it is the ID's holder unless the name under the ID has changed.
  const Pupil* meant_by(const std::string& id, const std::string& name_check) const;

 private:
  using Index = std::multimap<std::string, const Pupil*>;

  std::map<std::string, std::string> first_names_;
  Index by_id_;
  Index by_spelling_;
  Index by_words_;
  Index by_check_;
};

}  // namespace shapelang::cli::grading
