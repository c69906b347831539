#pragma once

#include <concepts>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>

struct sqlite3;
struct sqlite3_stmt;

// The little of SQLite that the store needs. Every failure is a UserError that names the file.
namespace shapelang::cli::grading {

/// Bytes that are not text.
struct Blob {
  std::string_view bytes;
};

class Database;

class Query {
 public:
  /// Moves to the first row, or the next, and tells whether there is one.
  bool next();

  /// Takes the row's next columns, from the left.
  template <typename... Fields>
  void read(Fields&... fields) {
    (take(fields), ...);
  }

 private:
  friend Database;
  Query(const Database& database, std::string_view sql);

  void bind(std::string_view text);
  void bind(Blob blob);
  void bind_integer(std::int64_t number);
  void bind_real(double number);
  template <typename Number>
    requires std::is_arithmetic_v<Number> || std::is_enum_v<Number>
  void bind(Number number) {
    if constexpr (std::floating_point<Number>) {
      bind_real(number);
    } else {
      bind_integer(static_cast<std::int64_t>(number));
    }
  }

  void take(std::string& bytes);
  std::int64_t take_integer();
  double take_real();
  template <typename Number>
  void take(Number& number) {
    if constexpr (std::floating_point<Number>) {
      number = static_cast<Number>(take_real());
    } else {
      number = static_cast<Number>(take_integer());
    }
  }

  const Database* database_;
  std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement_;
  int bound_ = 0;
  int column_ = 0;
};

/// While it is open, no other process can use the file. Several threads may read at once.
class Database {
 public:
  /// An empty path gives a temporary one.
  explicit Database(std::filesystem::path path);

  /// One statement, with a value for each `?`.
  template <typename... Values>
  Query query(std::string_view sql, const Values&... values) const {
    Query prepared(*this, sql);
    (prepared.bind(values), ...);
    return prepared;
  }
  template <typename... Values>
  void run(std::string_view sql, const Values&... values) {
    query(sql, values...).next();
  }
  void run_script(const char* sql);

  /// All of the changes are kept or none, whenever the process ends.
  void in_transaction(const std::function<void()>& changes);

 private:
  friend Query;
  void check(int status) const;

  std::filesystem::path path_;
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_;
};

}  // namespace shapelang::cli::grading
