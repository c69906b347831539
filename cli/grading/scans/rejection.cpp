#include "cli/grading/scans/rejection.hpp"

#include <algorithm>
#include <array>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/printable.hpp"
#include "cli/grading/catalogue/mistakes.hpp"

namespace shapelang::cli::grading {
namespace {

struct Stored {
  std::string_view name;
  Message message;
};

// These names are in state files, and so is the order of each message's details. Any other name has its whole text as
// its one detail.
constexpr auto kStored = std::to_array<Stored>({
    {"no-codes", messages::kNoCodes},
    {"too-few-codes", messages::kTooFewCodes},
    {"several-pages", messages::kSeveralPages},
    {"another-worksheet", messages::kAnotherWorksheet},
    {"another-layout", messages::kAnotherLayout},
    {"later-sheet", messages::kLaterSheet},
    {"not-a-free-page", messages::kNotAFreePage},
    {"no-scans-in-folder", messages::kNoScansInFolder},
    {"not-read", messages::kNotReadYet},
    {"no-such-file", messages::kNoSuchTeachersFile},
    {"no-permission", messages::kNoPermission},
    {"cannot-open", messages::kCannotOpen},
    {"empty-file", messages::kEmptyFile},
    {"not-a-picture", messages::kNotAPicture},
    {"not-text", messages::kNotText},
    {"unsupported-format", messages::kUnsupportedFormat},
    {"unsupported-kind", messages::kUnsupportedKind},
    {"file-cut-off", messages::kFileCutOff},
    {"damaged", messages::kDamaged},
    {"encrypted", messages::kEncrypted},
    {"picture-too-large", messages::kPictureTooLarge},
    {"file-too-large", messages::kFileTooLarge},
    {"bad-archive", messages::kBadArchive},
    {"archive-too-large", messages::kArchiveTooLarge},
    {"archive-too-deep", messages::kArchiveTooDeep},
    {"no-scans-in-archive", messages::kNoScansInArchive},
    {"crashed", messages::kCrashed},
    {"unexpected", messages::kUnexpected},
});

std::string text_of(const Notice& notice, Locale locale) { return notice.what(locale) + ' ' + notice.advice(locale); }

/// What a sentence has where a pattern has its placeholders, if it is that pattern filled in.
std::vector<std::string> details_in(std::string_view sentence, std::string_view pattern) {
  std::vector<std::string> details;
  for (std::size_t open = 0; (open = pattern.find('{')) != std::string_view::npos && open <= sentence.size();) {
    const auto index = static_cast<std::size_t>(pattern.at(open + 1) - '0');
    sentence.remove_prefix(open);
    pattern.remove_prefix(open + 3);
    const std::string_view words = pattern.substr(0, pattern.find('{'));
    const std::string_view detail = sentence.substr(0, words == pattern ? sentence.rfind(words) : sentence.find(words));
    details.resize(std::max(details.size(), index + 1));
    details[index] = detail;
    sentence.remove_prefix(detail.size());
  }
  return details;
}

}  // namespace

std::string Rejection::text(Locale locale) const {
  const auto* stored = std::ranges::find(kStored, message, &Stored::name);
  if (stored != kStored.end()) return text_of({stored->message, details}, locale);
  return details.empty() ? reason : printable(details.front());
}

Rejection rejection_of(const Notice& notice) {
  const std::string reason(notice.message.code);
  const auto* stored = std::ranges::find(kStored, notice.message, &Stored::message);
  if (stored == kStored.end()) return {reason, "", {text_of(notice, {})}};
  return {reason, std::string(stored->name), notice.details};
}

Rejection rejection_in_english(const std::string& sentence) {
  for (const auto& [name, message] : kStored) {
    const std::string pattern = std::string(message.what.english) + ' ' + std::string(message.advice.text.english);
    const Notice notice{message, details_in(sentence, pattern)};
    if (text_of(notice, {}) == sentence) return rejection_of(notice);
  }
  return {"", "", {sentence}};
}

}  // namespace shapelang::cli::grading
