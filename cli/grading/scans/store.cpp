#include "cli/grading/scans/store.hpp"

#include <algorithm>

#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/corrections.hpp"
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

bool is_gone(const std::string& place) {
  std::error_code error;
  return !fs::exists(place, error);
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

void Store::claim_for(const std::string& pile, const fs::path& folder) {
  const auto held = first_of<std::string>(database_.query("SELECT name FROM pile"));
  if (held == pile) return;
  // A first try with the wrong spec marks nothing, and leaves nothing worth keeping.
  if (first_of<bool>(database_.query("SELECT EXISTS (SELECT * FROM boxes) OR EXISTS (SELECT * FROM decisions)"))) {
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

bool Store::has_page(const PageKey& key) const {
  return database_
      .query("SELECT 1 FROM pages WHERE digest = ? AND number = ? AND reason <> ?", key.digest, key.number, kUnreadable)
      .next();
}

void Store::add_page(const PageKey& key, const PageRecord& record, std::span<const Snapshot> snapshots) {
  const auto last_id = [&] { return first_of<std::int64_t>(database_.query("SELECT last_insert_rowid()")); };
  database_.in_transaction([&] {
    database_.run("DELETE FROM pages WHERE digest = ? AND number = ?", key.digest, key.number);
    database_.run("INSERT INTO pages VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)", key.digest, key.number, record.status,
                  record.rejection.reason, record.rejection.message, record.stamp.pupil, record.stamp.numbered,
                  record.stamp.paper, record.stamp.page);
    const std::int64_t page = last_id();
    store_details(database_, page, record.rejection);
    for (const BoxReading& box : record.boxes) {
      database_.run("INSERT INTO boxes VALUES (?, ?, ?, ?)", page, box.exercise, box.program, box.doubts.bits);
    }
    for (const auto& [subject, jpeg, pixels, place, figures, ignored] : snapshots) {
      database_.run("INSERT INTO snapshots VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)", page, subject, pixels.width,
                    pixels.height, place.x, place.y, place.width, place.height, Blob{jpeg});
      const std::int64_t snapshot = last_id();
      for (const auto& [token, offset, box, in_doubt, other] : figures) {
        database_.run("INSERT INTO figures VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", snapshot, offset, token, in_doubt,
                      other, box.x, box.y, box.width, box.height);
      }
      for (const cv::Rect2f& box : ignored) {
        database_.run("INSERT INTO ignored VALUES (?, ?, ?, ?, ?)", snapshot, box.x, box.y, box.width, box.height);
      }
    }
  });
}

PageRecord Store::record_of(const PageKey& key) const {
  Query page = database_.query(
      "SELECT id, fate, reason, message, pupil, numbered, paper, sheet_page FROM pages "
      "WHERE digest = ? AND number = ?",
      key.digest, key.number);
  if (!page.next()) return rejected({messages::kNotReadYet});
  PageRecord record;
  std::int64_t id = 0;
  page.read(id, record.status, record.rejection.reason, record.rejection.message, record.stamp.pupil,
            record.stamp.numbered, record.stamp.paper, record.stamp.page);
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
      page.record = record_of(page.key());
      pages.push_back(page);
    }
  }
  return pages;
}

std::optional<Snapshot> Store::snapshot(const PageKey& key, int subject) const {
  Query found = database_.query(
      "SELECT snapshots.id, columns, rows, x, y, width, height, jpeg FROM snapshots JOIN pages ON page = pages.id "
      "WHERE digest = ? AND number = ? AND subject = ?",
      key.digest, key.number, subject);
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

void Store::set_roster(const Roster& roster) {
  database_.in_transaction([&] {
    database_.run("DELETE FROM roster");
    for (const Pupil& pupil : roster) database_.run("INSERT INTO roster VALUES (?, ?)", pupil.id, pupil.name);
  });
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
    for (const auto& [sheet, exercise, value] : decisions) {
      // One that says nothing new keeps its age.
      database_.run("DELETE FROM decisions WHERE sheet = ? AND exercise = ? AND value <> ?", sheet, exercise, value);
      if (value != kWithdrawn)
        database_.run("INSERT OR IGNORE INTO decisions VALUES (?, ?, ?)", sheet, exercise, value);
    }
  });
}

std::vector<Decision> Store::decisions() const {
  std::vector<Decision> decisions;
  for (Query query = database_.query("SELECT sheet, exercise, value FROM decisions ORDER BY rowid"); query.next();) {
    Decision& decision = decisions.emplace_back();
    query.read(decision.sheet, decision.exercise, decision.value);
  }
  return decisions;
}

}  // namespace shapelang::cli::grading
