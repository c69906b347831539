#include "cli/grading/scans/schema.hpp"

#include <utility>

namespace shapelang::cli::grading {
namespace {

constexpr const char* kSchema = R"(
  CREATE TABLE pile (name TEXT NOT NULL);
  CREATE TABLE roster (id TEXT PRIMARY KEY, name TEXT NOT NULL);
  CREATE TABLE expected (number INTEGER NOT NULL);
  CREATE TABLE files (
    place TEXT, digest TEXT, name TEXT NOT NULL, pages INTEGER NOT NULL,
    PRIMARY KEY (place, digest));
  CREATE INDEX files_by_digest ON files (digest);
  CREATE TABLE pages (
    id INTEGER PRIMARY KEY, digest TEXT NOT NULL, number INTEGER NOT NULL, fate INTEGER NOT NULL,
    reason TEXT NOT NULL, message TEXT NOT NULL,
    pupil TEXT NOT NULL, numbered INTEGER NOT NULL, paper INTEGER NOT NULL, sheet_page INTEGER NOT NULL,
    UNIQUE (digest, number));
  CREATE TABLE boxes (
    page INTEGER REFERENCES pages ON DELETE CASCADE, exercise INTEGER, program TEXT NOT NULL, doubts INTEGER NOT NULL,
    PRIMARY KEY (page, exercise));
  CREATE TABLE snapshots (
    id INTEGER PRIMARY KEY, page INTEGER NOT NULL REFERENCES pages ON DELETE CASCADE, subject INTEGER NOT NULL,
    columns INTEGER NOT NULL, rows INTEGER NOT NULL, x REAL, y REAL, width REAL, height REAL, jpeg BLOB NOT NULL,
    UNIQUE (page, subject));
  CREATE TABLE figures (
    snapshot INTEGER REFERENCES snapshots ON DELETE CASCADE, offset INTEGER, token TEXT NOT NULL,
    in_doubt INTEGER NOT NULL, other TEXT NOT NULL, x REAL, y REAL, width REAL, height REAL);
  CREATE INDEX figures_by_snapshot ON figures (snapshot);
  CREATE TABLE decisions (sheet TEXT, exercise INTEGER, value TEXT NOT NULL, PRIMARY KEY (sheet, exercise));
)";

// A file of version 1 may or may not have the first.
constexpr const char* kTablesOfVersion2 = R"(
  CREATE TABLE IF NOT EXISTS ignored (
    snapshot INTEGER REFERENCES snapshots ON DELETE CASCADE, x REAL, y REAL, width REAL, height REAL);
  CREATE INDEX IF NOT EXISTS ignored_by_snapshot ON ignored (snapshot);
  CREATE TABLE details (
    page INTEGER REFERENCES pages ON DELETE CASCADE, position INTEGER, value TEXT NOT NULL,
    PRIMARY KEY (page, position));
)";

constexpr const char* kTablesOfVersion3 = R"(
  ALTER TABLE pages ADD COLUMN name_check TEXT NOT NULL DEFAULT '';
  ALTER TABLE pages ADD COLUMN tone INTEGER NOT NULL DEFAULT 0;
  CREATE TABLE first_names (id TEXT PRIMARY KEY, name TEXT NOT NULL);
  INSERT INTO first_names SELECT id, name FROM roster WHERE name <> '';
  CREATE TABLE class_list (csv TEXT NOT NULL);
  ALTER TABLE decisions RENAME TO old_decisions;
  CREATE TABLE decisions (
    sheet TEXT, exercise INTEGER, field INTEGER, value TEXT NOT NULL, PRIMARY KEY (sheet, exercise, field));
  INSERT INTO decisions SELECT sheet, exercise, 0, value FROM old_decisions ORDER BY rowid;
  DROP TABLE old_decisions;
)";

/// Version 1 kept why a page was rejected as a sentence in each of two languages.
void replace_sentences(Database& database) {
  std::vector<std::pair<std::int64_t, std::string>> sentences;
  for (Query query = database.query("SELECT id, english FROM pages WHERE english <> ''"); query.next();) {
    auto& [page, sentence] = sentences.emplace_back();
    query.read(page, sentence);
  }
  database.run_script("ALTER TABLE pages RENAME COLUMN english TO message; ALTER TABLE pages DROP COLUMN spanish");
  for (const auto& [page, sentence] : sentences) {
    const Rejection rejection = rejection_in_english(sentence);
    database.run("UPDATE pages SET message = ? WHERE id = ?", rejection.message, page);
    store_details(database, page, rejection);
  }
}

}  // namespace

void upgrade_schema(Database& database, int version) {
  if (version == kStateVersion) return;
  if (version == 0) database.run_script(kSchema);
  if (version < 2) database.run_script(kTablesOfVersion2);
  if (version == 1) replace_sentences(database);
  database.run_script(kTablesOfVersion3);
  database.run_script(("PRAGMA user_version = " + std::to_string(kStateVersion)).c_str());
}

void store_details(Database& database, std::int64_t page, const Rejection& rejection) {
  for (std::size_t position = 0; position < rejection.details.size(); ++position)
    database.run("INSERT INTO details VALUES (?, ?, ?)", page, position, rejection.details[position]);
}

}  // namespace shapelang::cli::grading
