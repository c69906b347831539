#include "cli/grading/marks/roster_index.hpp"

#include "cli/grading/formats/spelling.hpp"

namespace shapelang::cli::grading {
namespace {

const Pupil* only_one(const std::multimap<std::string, const Pupil*>& index, const std::string& key) {
  return !key.empty() && index.count(key) == 1 ? index.find(key)->second : nullptr;
}

}  // namespace

RosterIndex::RosterIndex(const Roster& roster, std::map<std::string, std::string> first_names)
    : first_names_(std::move(first_names)) {
  for (const Pupil& pupil : roster) {
    by_id_.emplace(pupil.id, &pupil);
    by_spelling_.emplace(folded(pupil.name), &pupil);
    by_words_.emplace(name_key_of(pupil.name), &pupil);
    by_check_.emplace(name_check_of(pupil.name), &pupil);
  }
}

const Pupil* RosterIndex::with_id(const std::string& id) const { return only_one(by_id_, id); }

const Pupil* RosterIndex::named(const std::string& name) const {
  const Pupil* pupil = only_one(by_spelling_, folded(name));
  return pupil != nullptr ? pupil : only_one(by_words_, name_key_of(name));
}

const Pupil* RosterIndex::find(const std::string& id_or_name) const {
  const Pupil* pupil = with_id(id_or_name);
  return pupil != nullptr ? pupil : named(id_or_name);
}

const Pupil* RosterIndex::meant_by(const std::string& id, const std::string& name_check) const {
  const Pupil* holder = with_id(id);
  const std::string check_now = holder == nullptr ? "" : name_check_of(holder->name);
  if (holder != nullptr && (check_now.empty() || check_now == name_check)) return holder;
  if (!name_check.empty()) return only_one(by_check_, name_check);
  // The folder's first list may be the wrong one, so it can raise a doubt and cannot settle it.
  const auto first = first_names_.find(id);
  return first == first_names_.end() || name_check_of(first->second) == check_now ? holder : nullptr;
}

}  // namespace shapelang::cli::grading
