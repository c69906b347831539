#pragma once

#include <memory>
#include <string>

#include "cli/core/http/message.hpp"
#include "cli/core/report/fields.hpp"
#include "cli/desk/folder/cabinet.hpp"
#include "cli/desk/reading/supervisor.hpp"

namespace shapelang::cli::desk {

inline constexpr std::size_t kMostTextBytes = 4 * lang::kMebibyte;

/// A request that has been let in, and what it may use.
struct Call {
  const http::Request& request;
  Locale locale;
  const Settings& settings;
  Cabinet& cabinet;
  Supervisor& supervisor;

  /// These throw Rejection.
  SchoolClass school_class() const { return cabinet.class_with(request.parameter("class")); }
  std::shared_ptr<Assignment> assignment() const { return cabinet.assignment_with(request.parameter("worksheet")); }
  int number(const std::string& name, int least, int most) const;
  bool flag(const std::string& name) const { return request.parameter(name) == "true"; }
  /// Read it before a visit begins, so that a slow client holds up nobody.
  std::string body() const;
  Json json() const;
};

http::Response reply(const Json& json = Json::object());
/// `how` is `inline` or `attachment`. The name may be any text.
void name_download(http::Response& response, std::string_view how, const std::string& name);

/// What went wrong and where, then what to try.
std::string words_for(const std::exception& exception, Locale locale);
std::string words_for(const Notice& notice, Locale locale);

/// Each throws Rejection if there is none.
const grading::ScanPage& page_with(const std::string& scan, const grading::Ledger& ledger);
const grading::Student& student_with(const std::string& id, const grading::Ledger& ledger);

}  // namespace shapelang::cli::desk
