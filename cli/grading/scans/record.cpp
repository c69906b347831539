#include "cli/grading/scans/record.hpp"

#include "cli/core/report/text.hpp"
#include "cli/grading/formats/spelling.hpp"

namespace shapelang::cli::grading {

PageRecord rejected(const Notice& notice) {
  PageRecord record;
  record.status = PageStatus::Rejected;
  record.rejection = rejection_of(notice);
  return record;
}

PageRecord unreadable(const Notice& notice) {
  PageRecord record = rejected(notice);
  record.rejection.reason = kUnreadable;
  return record;
}

std::string PageKey::id() const {
  return 's' + folded(digest) + 'p' + std::to_string(number) + (part == 0 ? "" : 'x' + std::to_string(part));
}

std::string ScanPage::name(Locale locale) const { return name_of(Label{file.name, number, file.pages > 1}, locale); }

}  // namespace shapelang::cli::grading
