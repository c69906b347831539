#include "cli/grading/marks/sheets.hpp"

#include <algorithm>
#include <set>

#include "cli/grading/formats/spelling.hpp"

namespace shapelang::cli::grading {
namespace {

namespace fs = std::filesystem;
using vision::sheet::Stamp;

bool is_free(const ScanPage& page) { return page.record.stamp.pupil.empty(); }

bool holds(const ScanPage& page, int exercise) {
  return std::ranges::find(page.record.boxes, exercise, &BoxReading::exercise) != page.record.boxes.end();
}

/// Some scanners make a file of each side.
bool is_back_of(const ScanPage& page, const ScanPage& before) {
  return page.record.status == PageStatus::Rejected && page.record.rejection.has_no_codes() &&
         before.record.status == PageStatus::Marked &&
         (page.number > 1 || fs::path(page.file.place).parent_path() == fs::path(before.file.place).parent_path());
}

}  // namespace

std::string key_of(const Stamp& stamp) {
  if (stamp.numbered) return 'N' + stamp.pupil;
  return (stamp.name_check.empty() ? 'R' : 'S') + stamp.name_check + stamp.pupil;
}

Stamp stamp_of(const std::string& key) {
  const std::size_t check = key.starts_with('S') ? vision::sheet::kNameCheckLength : 0;
  return {.numbered = key.starts_with('N'), .pupil = key.substr(1 + check), .name_check = key.substr(1, check)};
}

Sheets::Sheets(std::span<const ScanPage> pages, std::span<const Decision> decisions, const RosterIndex& roster)
    : roster_(roster) {
  for (const Decision& decision : decisions) {
    if (decision.exercise == kSheetName && decision.field == Field::Reading) names_[decision.sheet] = decision.value;
  }
  const Submissions submissions(pages, roster);
  const ScanPage* before = nullptr;
  for (const ScanPage& page : pages) {
    if (page.record.status == PageStatus::Marked) place(page, submissions);
    if (before != nullptr && is_back_of(page, *before)) backs_[before] = &page;
    before = &page;
  }
  for (Sheet& sheet : sheets_) find_owner(sheet, submissions);
  make_labels_unique();
}

std::string Sheets::name_under(const std::string& key) const {
  const auto found = names_.find(key);
  return found == names_.end() ? "" : found->second;
}

void Sheets::place(const ScanPage& page, const Submissions& submissions) {
  const Stamp& stamp = page.record.stamp;
  const std::string id = page.key().id();
  const std::string key = key_of(stamp);
  const Pupil* sender = submissions.sender_of(page.file);
  const bool is_from_another = sender != nullptr && !names_.contains(key) &&
                               (stamp.numbered || sender != roster_.meant_by(stamp.pupil, stamp.name_check));
  Sheet* sheet = nullptr;
  if (is_free(page)) {
    sheet = &sheets_.emplace_back(Sheet{id, submissions.label_of(page)});
  } else if (names_.contains(id) || is_from_another) {
    const std::string label = composed(stamp.pupil) + '/' + std::to_string(scans_[key].size() + 1);
    sheet = &sheets_.emplace_back(Sheet{id, label, stamp.numbered});
  } else {
    Sheet*& known = printed_[key];
    if (known == nullptr) known = &sheets_.emplace_back(Sheet{key, composed(stamp.pupil), stamp.numbered});
    sheet = known;
  }
  if (!is_free(page)) scans_[key].push_back(&page);
  sheet->pages.push_back(&page);
  by_id_.emplace(id, &page);
  holders_[&page] = sheet;
}

void Sheets::find_owner(Sheet& sheet, const Submissions& submissions) const {
  const ScanPage& page = *sheet.pages.front();
  const Stamp& stamp = page.record.stamp;
  const bool is_by_itself = sheet.key == page.key().id();
  sheet.given_name = name_under(sheet.key);
  if (!sheet.given_name.empty()) {
    sheet.owner = roster_.find(sheet.given_name);
  } else if (is_free(page) || sheet.numbered) {
    sheet.owner = submissions.sender_of(page.file);
    if (sheet.owner == nullptr && is_free(page)) sheet.owner = roster_.find(sheet.label);
  } else if (is_by_itself) {
    sheet.is_disputed = true;
  } else {
    sheet.owner = roster_.meant_by(sheet.label, stamp.name_check);
    sheet.is_disputed = sheet.owner == nullptr && roster_.with_id(sheet.label) != nullptr;
    sheet.is_renumbered = sheet.owner != nullptr && sheet.owner->id != sheet.label;
    if (sheet.is_renumbered) sheet.label = sheet.owner->id;
  }
}

void Sheets::make_labels_unique() {
  std::set<std::string> printed_ids;
  for (const auto& [key, sheet] : printed_) {
    if (!sheet->numbered) printed_ids.insert(stamp_of(key).pupil);
  }
  std::map<std::string, std::string> sources;
  for (Sheet& sheet : sheets_) {
    const ScanPage& page = *sheet.pages.front();
    // Copy 3 is not the pupil whose ID is 3, and nor is a sheet that is no longer theirs.
    const bool is_an_id = roster_.with_id(sheet.label) != nullptr;
    if (sheet.numbered ? is_an_id || printed_ids.contains(sheet.label) : is_an_id && sheet.owner == nullptr)
      sheet.label.insert(0, "#");
    if (sheet.owner != nullptr) continue;
    // A photo that was taken again is the same pupil's. A file of that name elsewhere, or another pile, is not.
    const std::string source =
        is_free(page) ? page.file.place + (page.file.pages == 1 ? "" : page.file.digest) : sheet.key;
    const std::string stem = sheet.label;
    for (int count = 2; sources.try_emplace(sheet.label, source).first->second != source; ++count)
      sheet.label = stem + " (" + std::to_string(count) + ')';
  }
}

const ScanPage* Sheets::page(const std::string& scan) const {
  const auto found = by_id_.find(scan);
  return found == by_id_.end() ? nullptr : found->second;
}

std::span<const ScanPage* const> Sheets::scans_under(const std::string& key) const {
  const auto found = scans_.find(key);
  return found == scans_.end() ? std::span<const ScanPage* const>() : found->second;
}

bool Sheets::has_repeats(const std::string& key) const {
  std::set<int> seen;
  return !std::ranges::all_of(scans_under(key),
                              [&](const ScanPage* scan) { return seen.insert(scan->record.stamp.page).second; });
}

const ScanPage* Sheets::back_of(const ScanPage& front) const {
  const auto found = backs_.find(&front);
  return found == backs_.end() ? nullptr : found->second;
}

const ScanPage* Sheets::earliest_scan(const std::string& key, int exercise) const {
  const auto scans = scans_under(key);
  const auto found = std::ranges::find_if(scans, [&](const ScanPage* scan) { return holds(*scan, exercise); });
  return found == scans.end() ? nullptr : *found;
}

std::string Sheets::key_for(const ScanPage& page, int exercise) const {
  std::string key = key_of(page.record.stamp);
  if (earliest_scan(key, exercise) == &page) return key;
  return holds(page, exercise) ? page.key().id() : holding(page).key;
}

std::vector<std::string> Sheets::keys_for(const Sheet& sheet, int exercise) const {
  std::vector<std::string> keys;
  for (const ScanPage* page : sheet.pages) {
    keys.push_back(page->key().id());
    if (holds(*page, exercise)) keys.push_back(key_for(*page, exercise));
  }
  if (earliest_scan(sheet.key, exercise) == nullptr) keys.push_back(sheet.key);
  return keys;
}

const ScanPage* Sheets::page_for(const Decision& decision) const {
  if (const ScanPage* scan = page(decision.sheet)) return scan;
  if (const ScanPage* scan = earliest_scan(decision.sheet, decision.exercise)) return scan;
  const auto sheet = printed_.find(decision.sheet);
  return sheet == printed_.end() ? nullptr : sheet->second->pages.front();
}

}  // namespace shapelang::cli::grading
