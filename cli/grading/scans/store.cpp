#include "cli/grading/scans/store.hpp"

#include <algorithm>

#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/scans/schema.hpp"

namespace shapelang::cli::grading {
namespace {

namespace fs = std::filesystem;

template <typename Field>
Field first_of(Query query) {
  Field field{};
  if (query.next()) query.read(field);
  return field;
}

/// A place may lead into a ZIP file.
bool is_gone(const fs::path& place) {
  std::error_code error;
  fs::path known = place;
  while (!fs::exists(known, error) && known.has_relative_path()) known = known.parent_path();
  return known != place && !fs::is_regular_file(known, error);
}

/// The further sheets on a picture are kept as that page of further files.
std::string digest_in_state(const PageKey& key) {
  return key.part == 0 ? key.digest : key.digest + '/' + std::to_string(key.part);
}

}  // namespace

Store::Store(const fs::path& folder, const std::string& pile)
    : database_(folder.empty() ? folder : folder / kStateFile) {
  const int version = first_of<int>(database_.query("PRAGMA user_version"));
  if (version < 0 || version > kStateVersion) {
    Mistake mistake(0, messages::kLaterFormat, {std::to_string(version), std::to_string(kStateVersion)});
    mistake.file = (folder / kStateFile).string();
    throw Mistake(mistake);
  }
  database_.in_transaction([&] {
    upgrade_schema(database_, version);
    claim_for(pile, folder);
    // A file that did not open and has since been taken away, or a name that was mistyped, is no longer news.
    std::vector<std::string> failed;
    for (Query query = database_.query("SELECT place FROM files WHERE digest = '!' || place"); query.next();) {
      query.read(failed.emplace_back());
    }
    for (const std::string& place : failed) {
      if (is_gone(place)) database_.run("DELETE FROM files WHERE digest = '!' || ?", place);
    }
  });
}

std::string Store::pile_in(const fs::path& folder) {
  const Database database(folder / kStateFile);
  const bool has_table = database.query("SELECT 1 FROM sqlite_schema WHERE name = 'pile'").next();
  return has_table ? first_of<std::string>(database.query("SELECT name FROM pile")) : "";
}

bool Store::has_work() const {
  return first_of<bool>(database_.query("SELECT EXISTS (SELECT * FROM boxes) OR EXISTS (SELECT * FROM decisions)"));
}

void Store::claim_for(const std::string& pile, const fs::path& folder) {
  const auto held = first_of<std::string>(database_.query("SELECT name FROM pile"));
  if (held == pile) return;
  // A first try with the wrong spec marks nothing, and leaves nothing worth keeping.
  if (has_work()) {
    const std::string code = held.substr(0, vision::sheet::kWorksheetCodeLength);
    const bool may_be_reworded =
        !held.starts_with(kFreePile) && !pile.starts_with(kFreePile) && !pile.starts_with(code);
    throw UserError(may_be_reworded ? messages::kFolderOfAnotherWorksheet : messages::kFolderOfAnother,
                    {folder.string(), held, pile, code});
  }
  database_.run_script("DELETE FROM pile; DELETE FROM files; DELETE FROM pages; DELETE FROM expected;");
  database_.run("INSERT INTO pile VALUES (?)", pile);
}

void Store::add_file(const ScanFile& file) {
  database_.in_transaction([&] {
    std::vector<std::string> others;
    for (Query query =
             database_.query("SELECT place FROM files WHERE digest = ? AND place <> ?", file.digest, file.place);
         query.next();) {
      query.read(others.emplace_back());
    }
    for (const std::string& place : others) {
      // It keeps its turn among the files, unless it has one already.
      if (!is_gone(place)) continue;
      database_.run("UPDATE OR IGNORE files SET place = ? WHERE digest = ? AND place = ?", file.place, file.digest,
                    place);
      database_.run("DELETE FROM files WHERE digest = ? AND place = ?", file.digest, place);
    }
    database_.run("DELETE FROM files WHERE digest = '!' || ?1 AND digest <> ?2", file.place, file.digest);
    database_.run("INSERT INTO files VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET name = excluded.name", file.place,
                  file.digest, file.name, file.pages);
  });
}

void Store::remove_file(const std::string& place) {
  database_.in_transaction([&] {
    database_.run("DELETE FROM files WHERE instr(place || '/', ? || '/') = 1", place);
    // The further sheets on a picture have its digest, a slash and a number.
    database_.run(
        "DELETE FROM pages WHERE digest NOT IN (SELECT digest FROM files) "
        "AND rtrim(digest, '0123456789') NOT IN (SELECT digest || '/' FROM files)");
  });
}

bool Store::has_page(const PageKey& key) const {
  return database_
      .query("SELECT 1 FROM pages WHERE digest = ? AND number = ? AND reason <> ?", key.digest, key.number, kUnreadable)
      .next();
}

void Store::add_page(const PageKey& key, std::span<const PageResult> parts) {
  database_.in_transaction([&] {
    for (PageKey each = key; const PageResult& part : parts) {
      add_part(each, part);
      ++each.part;
    }
  });
}

void Store::add_boxes(std::int64_t page, std::span<const BoxReading> boxes) {
  for (const BoxReading& box : boxes)
    database_.run("INSERT INTO boxes VALUES (?, ?, ?, ?)", page, box.exercise, box.program, box.doubts.bits);
}

void Store::amend_page(const PageKey& key, const PageRecord& record) {
  const vision::sheet::Stamp& stamp = record.stamp;
  database_.in_transaction([&] {
    const auto page = first_of<std::int64_t>(
        database_.query("SELECT id FROM pages WHERE digest = ? AND number = ?", digest_in_state(key), key.number));
    database_.run(
        "UPDATE pages SET fate = ?, pupil = ?, numbered = ?, paper = ?, sheet_page = ?, name_check = ? WHERE id = ?",
        record.status, stamp.pupil, stamp.numbered, stamp.paper, stamp.page, stamp.name_check, page);
    database_.run("DELETE FROM boxes WHERE page = ?", page);
    add_boxes(page, record.boxes);
  });
}

void Store::add_part(const PageKey& key, const PageResult& result) {
  const auto& [record, snapshots] = result;
  const auto last_id = [&] { return first_of<std::int64_t>(database_.query("SELECT last_insert_rowid()")); };
  database_.run("DELETE FROM pages WHERE digest = ? AND number = ?", digest_in_state(key), key.number);
  database_.run("INSERT INTO pages VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", digest_in_state(key), key.number,
                record.status, record.rejection.reason, record.rejection.message, record.stamp.pupil,
                record.stamp.numbered, record.stamp.paper, record.stamp.page, record.stamp.name_check, record.tone);
  const std::int64_t page = last_id();
  store_details(database_, page, record.rejection);
  add_boxes(page, record.boxes);
  for (const auto& [subject, jpeg, pixels, place, figures, ignored] : snapshots) {
    database_.run("INSERT INTO snapshots VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)", page, subject, pixels.width,
                  pixels.height, place.x, place.y, place.width, place.height, Blob{jpeg});
    const std::int64_t snapshot = last_id();
    for (const auto& [token, offset, box, in_doubt, other] : figures) {
      database_.run("INSERT INTO figures VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", snapshot, offset, token, in_doubt, other,
                    box.x, box.y, box.width, box.height);
    }
    for (const cv::Rect2f& box : ignored) {
      database_.run("INSERT INTO ignored VALUES (?, ?, ?, ?, ?)", snapshot, box.x, box.y, box.width, box.height);
    }
  }
}

std::optional<PageRecord> Store::record_of(const PageKey& key) const {
  Query page = database_.query(
      "SELECT id, fate, reason, message, pupil, numbered, paper, sheet_page, name_check, tone FROM pages "
      "WHERE digest = ? AND number = ?",
      digest_in_state(key), key.number);
  if (!page.next()) return std::nullopt;
  PageRecord record;
  std::int64_t id = 0;
  page.read(id, record.status, record.rejection.reason, record.rejection.message, record.stamp.pupil,
            record.stamp.numbered, record.stamp.paper, record.stamp.page, record.stamp.name_check, record.tone);
  for (Query details = database_.query("SELECT value FROM details WHERE page = ? ORDER BY position", id);
       details.next();)
    details.read(record.rejection.details.emplace_back());
  for (Query boxes = database_.query("SELECT exercise, program, doubts FROM boxes WHERE page = ? ORDER BY 1", id);
       boxes.next();) {
    BoxReading& box = record.boxes.emplace_back();
    boxes.read(box.exercise, box.program, box.doubts.bits);
  }
  for (Query numbers = database_.query("SELECT subject, token FROM snapshots JOIN figures ON snapshot = snapshots.id "
                                       "WHERE page = ? AND token GLOB '[0-9][0-9]*' ORDER BY figures.rowid",
                                       id);
       numbers.next();) {
    int exercise = 0;
    std::string number;
    numbers.read(exercise, number);
    const auto box = std::ranges::find(record.boxes, exercise, &BoxReading::exercise);
    if (box != record.boxes.end()) box->whole_numbers.push_back(std::move(number));
  }
  return record;
}

std::vector<ScanPage> Store::pages() const {
  std::vector<ScanPage> pages;
  for (Query files = database_.query("SELECT name, place, digest, pages FROM files ORDER BY rowid"); files.next();) {
    ScanPage page;
    files.read(page.file.name, page.file.place, page.file.digest, page.file.pages);
    for (; page.number <= page.file.pages; ++page.number) {
      page.part = 0;
      std::optional<PageRecord> record = record_of(page.key()).value_or(rejected({messages::kNotReadYet}));
      for (; record; ++page.part, record = record_of(page.key())) {
        page.record = *std::move(record);
        pages.push_back(page);
      }
    }
  }
  return pages;
}

std::optional<Snapshot> Store::snapshot(const PageKey& key, int subject) const {
  Query found = database_.query(
      "SELECT snapshots.id, columns, rows, x, y, width, height, jpeg FROM snapshots JOIN pages ON page = pages.id "
      "WHERE digest = ? AND number = ? AND subject = ?",
      digest_in_state(key), key.number, subject);
  if (!found.next()) return std::nullopt;
  Snapshot snapshot{.subject = subject};
  std::int64_t id = 0;
  found.read(id, snapshot.pixels.width, snapshot.pixels.height, snapshot.place.x, snapshot.place.y,
             snapshot.place.width, snapshot.place.height, snapshot.jpeg);
  for (Query figures = database_.query(
           "SELECT offset, token, in_doubt, other, x, y, width, height FROM figures WHERE snapshot = ? ORDER BY rowid",
           id);
       figures.next();) {
    auto& [token, offset, box, in_doubt, other] = snapshot.figures.emplace_back();
    figures.read(offset, token, in_doubt, other, box.x, box.y, box.width, box.height);
  }
  for (Query marks = database_.query("SELECT x, y, width, height FROM ignored WHERE snapshot = ? ORDER BY rowid", id);
       marks.next();) {
    cv::Rect2f& box = snapshot.ignored.emplace_back();
    marks.read(box.x, box.y, box.width, box.height);
  }
  return snapshot;
}

void Store::set_class_list(const ClassList& list) {
  std::string csv = csv_row(list.header);
  for (const std::vector<std::string>& row : list.rows) csv += csv_row(row);
  database_.in_transaction([&] {
    database_.run("DELETE FROM roster");
    for (const Pupil& pupil : list.pupils) database_.run("INSERT INTO roster VALUES (?, ?)", pupil.id, pupil.name);
    database_.run("INSERT OR IGNORE INTO first_names SELECT id, name FROM roster WHERE name <> ''");
    database_.run("DELETE FROM class_list");
    if (list.header.size() > 1) database_.run("INSERT INTO class_list VALUES (?)", csv);
  });
}

ClassList Store::class_list() const {
  const auto csv = first_of<std::string>(database_.query("SELECT csv FROM class_list"));
  return csv.empty() ? ClassList{roster()} : parse_class_list(csv);
}

std::map<std::string, std::string> Store::first_names() const {
  std::map<std::string, std::string> names;
  for (Query query = database_.query("SELECT id, name FROM first_names"); query.next();) {
    Pupil pupil;
    query.read(pupil.id, pupil.name);
    names.emplace(pupil.id, pupil.name);
  }
  return names;
}

Roster Store::roster() const {
  Roster roster;
  for (Query query = database_.query("SELECT id, name FROM roster ORDER BY rowid"); query.next();) {
    Pupil& pupil = roster.emplace_back();
    query.read(pupil.id, pupil.name);
  }
  return roster;
}

void Store::set_expected(const Numbers& numbers) {
  database_.in_transaction([&] {
    database_.run("DELETE FROM expected");
    for (const std::int64_t number : numbers) database_.run("INSERT INTO expected VALUES (?)", number);
  });
}

std::optional<Numbers> Store::expected() const {
  Numbers numbers;
  for (Query query = database_.query("SELECT number FROM expected ORDER BY rowid"); query.next();) {
    query.read(numbers.emplace_back());
  }
  return numbers.empty() ? std::nullopt : std::optional(numbers);
}

void Store::add_decisions(std::span<const Decision> decisions) {
  database_.in_transaction([&] {
    for (const auto& [sheet, exercise, value, field] : decisions) {
      // One that says nothing new keeps its age.
      database_.run("DELETE FROM decisions WHERE sheet = ? AND exercise = ? AND field = ? AND value <> ?", sheet,
                    exercise, field, value);
      if (value != kWithdrawn)
        database_.run("INSERT OR IGNORE INTO decisions VALUES (?, ?, ?, ?)", sheet, exercise, field, value);
    }
  });
}

std::vector<Decision> Store::decisions() const {
  std::vector<Decision> decisions;
  for (Query query = database_.query("SELECT sheet, exercise, value, field FROM decisions ORDER BY rowid");
       query.next();) {
    Decision& decision = decisions.emplace_back();
    query.read(decision.sheet, decision.exercise, decision.value, decision.field);
  }
  return decisions;
}

}  // namespace shapelang::cli::grading
