#include "cli/desk/folder/assignment.hpp"

#include <algorithm>

#include "cli/core/io/files.hpp"
#include "cli/core/pipeline/inputs.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/desk/folder/class_list.hpp"
#include "cli/desk/folder/names.hpp"
#include "cli/grading/formats/digest.hpp"
#include "cli/grading/formats/file_names.hpp"
#include "cli/grading/scans/scan_files.hpp"
#include "cli/grading/settings.hpp"

namespace shapelang::cli::desk {
namespace {

namespace fs = std::filesystem;
using namespace grading;

constexpr std::size_t kMostUndoSteps = 1000;

void add_scans_in(const fs::path& folder, std::vector<fs::path>& files) {
  std::ranges::move(files_in(folder, true), std::back_inserter(files));
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    if (is_zip(entry.path()) && !entry.path().filename().string().starts_with('.')) files.push_back(entry.path());
  }
  for (const fs::path& inner : folders_in(folder)) add_scans_in(inner, files);
}

}  // namespace

Assignment::Assignment(Paths where) : paths(std::move(where)) {
  remove_drafts(paths.folder());
  remove_drafts(paths.scans());
}

void Assignment::retire() {
  const std::scoped_lock lock(mutex_);
  is_retired_ = true;
}

Visit::Visit(Assignment& assignment, Locale locale)
    : own_(assignment), lock_(assignment.mutex_), marker_{kAnswerSteps, locale} {
  if (own_.is_retired_) refuse_unknown();
  if (const std::string stamp = stamp_of(paths().spec); stamp != own_.spec_stamp_ || !own_.worksheet_) {
    own_.ledger_.reset();
    own_.worksheet_.reset();
    own_.results_stamp_.clear();
    with_text_of(paths().spec, [&](const std::string& text) {
      own_.worksheet_.emplace(parse_spec(text, marker_));
      own_.spec_text_ = text;
    });
    own_.spec_stamp_ = stamp;
  }
  worksheet_ = &own_.worksheet_.value();  // NOLINT(bugprone-unchecked-optional-access): or else it threw
}

Visit::~Visit() {
  if (!store_) return;
  store_.reset();
  own_.results_stamp_ = has_caught_up_ ? results_stamp() : "";
}

Notes& Visit::notes() { return notes_ ? *notes_ : notes_.emplace(load_notes(paths().notes())); }

void Visit::save_notes() { desk::save_notes(paths().notes(), notes()); }

std::string Visit::revision() const { return digest_of(spec_text(), 12); }

bool Visit::is_layout_fixed() { return store().has_work() || !unread_files().empty(); }

void Visit::replace_spec(const std::string& text) {
  const Worksheet changed(parse_spec(text, marker_));
  if (changed.pile_name() != worksheet().pile_name() && is_layout_fixed()) throw UserError(messages::kLayoutIsFixed);
  write_file(paths().spec, text);
  own_.spec_text_ = text;
  own_.spec_stamp_.clear();
}

std::string Visit::results_stamp() const {
  // A run that was killed leaves its last pages in the log.
  const fs::path state = paths().results / kStateFile;
  return stamp_of(state) + '/' + stamp_of(state.string() + "-wal") + '/' + stamp_of(paths().results / kCorrectionsFile);
}

Store& Visit::open_store() {
  if (store_ && has_caught_up_) return *store_;
  const bool is_changed = results_stamp() != own_.results_stamp_ || stamp_of(paths().roster) != own_.roster_stamp_;
  make_folder(paths().results);
  const std::string pile = worksheet().pile_name();
  if (is_changed) own_.separate_digits_ = Store::pile_in(paths().results) == pile + std::string(kSeparateDigits);
  Store& store = store_.emplace(paths().results, pile + std::string(own_.separate_digits_ ? kSeparateDigits : ""));
  if (is_changed) catch_up(store);
  has_caught_up_ = true;
  return store;
}

/// As a run of `grade` with no scans begins.
void Visit::catch_up(Store& store) {
  own_.ledger_.reset();
  remove_drafts(paths().results);
  own_.roster_stamp_ = stamp_of(paths().roster);
  const ClassList list = load_list(paths().roster);
  const ClassList kept = store.class_list();
  // Only looking must not write, or a folder that is synchronised would be sent again each day.
  const bool is_new = list.pupils != kept.pupils || (list.header.size() > 1 && list.rows != kept.rows);
  if (is_new && !list.pupils.empty()) store.set_class_list(list);
  own_.unused_ = apply_corrections(load_corrections(paths().results, {}), worksheet().spec, marker_, store);
  if (own_.pages_.emplace(store.pages()).empty() && !notes().read.empty()) {
    notes().read.clear();  // The state was lost, and the scans can make it again.
    save_notes();
  }
}

Store& Visit::store_to_change() {
  Store& store = open_store();
  own_.ledger_.reset();
  own_.pages_.reset();
  return store;
}

const Ledger& Visit::ledger() {
  const Store& opened = store();
  if (own_.ledger_ && own_.ledger_->locale() == marker_.locale) return *own_.ledger_;
  if (!own_.pages_) own_.pages_ = opened.pages();
  return own_.ledger_.emplace(worksheet().spec, opened, marker_, *own_.pages_);
}

Results Visit::results(Decimal decimal) { return {ledger(), store(), worksheet_, decimal}; }

bool Visit::has_separate_digits() {
  open_store();
  return own_.separate_digits_;
}

const Unused& Visit::unused_corrections() {
  open_store();
  return own_.unused_;
}

void Visit::keep(std::span<const Decision> decisions) {
  open_store().add_decisions(decisions);
  own_.ledger_.reset();
  // `grade` gives the file the last word, so it must say the same.
  write_corrections(paths().results, ledger(), Decimal::Point, own_.unused_.to_keep);
}

int Visit::decide(std::span<const Decision> decisions) {
  std::map<std::tuple<std::string, int, Field>, std::string> before;
  for (const auto& [sheet, exercise, value, field] : ledger().decisions()) before[{sheet, exercise, field}] = value;
  std::vector<Decision> inverse(decisions.begin(), decisions.end());
  for (auto& [sheet, exercise, value, field] : inverse)
    value = before.try_emplace({sheet, exercise, field}, kWithdrawn).first->second;
  keep(decisions);

  auto& steps = own_.undo_steps_;
  const int step = steps.empty() ? 1 : steps.rbegin()->first + 1;
  steps[step] = std::move(inverse);
  if (steps.size() > kMostUndoSteps) steps.erase(steps.begin());
  return step;
}

void Visit::undo(int step) {
  const auto found = own_.undo_steps_.find(step);
  if (found == own_.undo_steps_.end() || found->second.empty()) throw UserError(messages::kCannotUndo);
  keep(found->second);
  found->second.clear();
}

void Visit::withdraw_decisions_on(const std::function<bool(const ScanPage&)>& is_meant) {
  std::vector<Decision> withdrawn;
  for (const Decision& decision : ledger().decisions()) {
    const ScanPage* page = ledger().sheets().page_for(decision);
    if (page != nullptr && is_meant(*page)) withdrawn.emplace_back(decision).value = kWithdrawn;
  }
  keep(withdrawn);
  // Undoing one of them would bring back a mark with no drawing.
  for (auto& [step, inverse] : own_.undo_steps_) inverse.clear();
}

void Visit::forget_file(const fs::path& file) {
  const auto is_in_it = [&](const ScanPage& page) { return (page.file.place + '/').starts_with(file.string() + '/'); };
  std::set<std::string> kept_elsewhere;
  for (const ScanPage& page : ledger().pages()) {
    if (!is_in_it(page)) kept_elsewhere.insert(page.file.digest);
  }
  withdraw_decisions_on([&](const ScanPage& page) { return !kept_elsewhere.contains(page.file.digest); });
  store_to_change().remove_file(file);
  failures().erase(file);
  notes().read.erase(id_of(file));
  save_notes();
}

std::vector<fs::path> Visit::scan_files() const {
  std::vector<fs::path> files;
  add_scans_in(paths().scans(), files);
  return files;
}

std::string Visit::reading_stamp_of(const fs::path& file) const {
  return stamp_of(file) + ' ' + worksheet().pile_name();
}

std::vector<fs::path> Visit::unread_files() {
  open_store();
  std::vector<fs::path> files = scan_files();
  std::erase_if(files, [&](const fs::path& file) {
    const auto read = notes().read.find(id_of(file));
    return failures().contains(file) || (read != notes().read.end() && read->second == reading_stamp_of(file));
  });
  return files;
}

}  // namespace shapelang::cli::desk
