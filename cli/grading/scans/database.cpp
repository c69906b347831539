#include "cli/grading/scans/database.hpp"

#include <sqlite3.h>

#include "cli/core/notice.hpp"
#include "cli/grading/catalogue/mistakes.hpp"

namespace shapelang::cli::grading {
namespace {

// Long enough for a run that was just killed to be gone.
constexpr int kLockWaitMilliseconds = 1000;

}  // namespace

Query::Query(const Database& database, std::string_view sql)
    : database_(&database), statement_(nullptr, sqlite3_finalize) {
  sqlite3_stmt* statement = nullptr;
  database.check(
      sqlite3_prepare_v2(database.handle_.get(), sql.data(), static_cast<int>(sql.size()), &statement, nullptr));
  statement_.reset(statement);
}

bool Query::next() {
  column_ = 0;
  const int status = sqlite3_step(statement_.get());
  if (status != SQLITE_ROW && status != SQLITE_DONE) database_->check(status);
  return status == SQLITE_ROW;
}

// A null pointer would bind NULL, and an empty view may hold one.
void Query::bind(std::string_view text) {
  database_->check(sqlite3_bind_text64(statement_.get(), ++bound_, text.empty() ? "" : text.data(), text.size(),
                                       SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Query::bind(Blob blob) {
  database_->check(sqlite3_bind_blob64(statement_.get(), ++bound_, blob.bytes.empty() ? "" : blob.bytes.data(),
                                       blob.bytes.size(), SQLITE_TRANSIENT));
}

void Query::bind_integer(std::int64_t number) {
  database_->check(sqlite3_bind_int64(statement_.get(), ++bound_, number));
}

void Query::bind_real(double number) { database_->check(sqlite3_bind_double(statement_.get(), ++bound_, number)); }

void Query::take(std::string& bytes) {
  const auto* data = static_cast<const char*>(sqlite3_column_blob(statement_.get(), column_));
  const auto size = static_cast<std::size_t>(sqlite3_column_bytes(statement_.get(), column_++));
  bytes = data == nullptr ? std::string() : std::string(data, size);
}

std::int64_t Query::take_integer() { return sqlite3_column_int64(statement_.get(), column_++); }

double Query::take_real() { return sqlite3_column_double(statement_.get(), column_++); }

Database::Database(std::filesystem::path path) : path_(std::move(path)), handle_(nullptr, sqlite3_close_v2) {
  // Absolute, since SQLite would take a name that starts with "file:" for an address.
  const std::string name = path_.empty() ? "" : std::filesystem::absolute(path_).string();
  sqlite3* handle = nullptr;
  const int status = sqlite3_open_v2(name.c_str(), &handle,
                                     SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_FULLMUTEX, nullptr);
  handle_.reset(handle);
  check(status);
  sqlite3_busy_timeout(handle, kLockWaitMilliseconds);
  // With the lock held throughout, the log needs no shared memory, and so works on a school's network drive too.
  // A power cut may cost the last pages, which are then read again; it cannot damage the file.
  run_script(
      "PRAGMA locking_mode = EXCLUSIVE; PRAGMA page_size = 16384; PRAGMA journal_mode = WAL;"
      "PRAGMA synchronous = NORMAL; PRAGMA foreign_keys = ON; BEGIN EXCLUSIVE; COMMIT;");
}

void Database::run_script(const char* sql) { check(sqlite3_exec(handle_.get(), sql, nullptr, nullptr, nullptr)); }

void Database::in_transaction(const std::function<void()>& changes) {
  run_script("BEGIN");
  try {
    changes();
    run_script("COMMIT");
  } catch (...) {
    sqlite3_exec(handle_.get(), "ROLLBACK", nullptr, nullptr, nullptr);
    throw;
  }
}

void Database::check(int status) const {
  if (status == SQLITE_OK) return;
  if (status == SQLITE_BUSY) throw UserError(messages::kFolderInUse, {path_.parent_path().string()});
  throw UserError(messages::kBadState, {path_.empty() ? "TMPDIR" : path_.string(), sqlite3_errstr(status)});
}

}  // namespace shapelang::cli::grading
