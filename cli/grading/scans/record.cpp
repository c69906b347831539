#include "cli/grading/scans/record.hpp"

#include "cli/core/report/text.hpp"
#include "cli/grading/formats/spelling.hpp"

namespace shapelang::cli::grading {

PageRecord rejected(const Notice& notice) {
  const auto text_in = [&](Tongue tongue) { return notice.what(tongue) + ' ' + notice.advice(tongue); };
  PageRecord record;
  record.status = PageStatus::Rejected;
  record.rejection.reason = notice.message.code;
  record.rejection.texts = {text_in(Tongue::English), text_in(Tongue::Spanish)};
  return record;
}

PageRecord unreadable(const Notice& notice) {
  PageRecord record = rejected(notice);
  record.rejection.reason = kUnreadable;
  return record;
}

std::string PageKey::id() const { return 's' + folded(digest) + 'p' + std::to_string(number); }

std::string ScanPage::name(Tongue tongue) const { return name_of(Label{file.name, number, file.pages > 1}, tongue); }

}  // namespace shapelang::cli::grading
