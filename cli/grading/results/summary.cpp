#include "cli/grading/results/summary.hpp"

#include <algorithm>
#include <set>

#include "cli/core/printable.hpp"
#include "cli/grading/catalogue/words.hpp"

namespace shapelang::cli::grading {
namespace {

// The report and the tables have them all.
constexpr std::size_t kMostItemsTold = 10;

void append_item(std::string& list, const std::string& item, std::string_view separator) {
  list.append(list.empty() ? "" : separator).append(item);
}

std::string lines_for(const std::vector<std::string>& items, std::string_view indent, Locale locale) {
  std::string lines;
  for (std::size_t index = 0; index < std::min(items.size(), kMostItemsTold); ++index) {
    lines.append(indent).append(printable(items[index])) += '\n';
  }
  if (items.size() <= kMostItemsTold) return lines;
  return lines.append(indent) + words::kAndMore.in(locale, {std::to_string(items.size() - kMostItemsTold)}) + '\n';
}

}  // namespace

std::vector<Finding> findings_of(const Ledger& ledger) {
  const Locale locale = ledger.locale();
  Finding absent{words::kNoScanOf.in(locale), {}};
  Finding partial{words::kPagesLacking.in(locale), {}};
  Finding twice{words::kScannedTwice.in(locale), {}};
  Finding strangers{words::kNotOnRoster.in(locale), {}};
  for (const Student& student : ledger.students()) {
    std::string lacking;
    std::set<std::string> repeats;
    for (const Response& response : student.responses) {
      if (response.mark.verdict == Verdict::Missing) {
        append_item(lacking, words::kExercise.in(locale, {std::to_string(response.exercise)}), ", ");
      }
      std::string places;
      for (const ScannedBox& scan : response.scans) append_item(places, scan.page->name(locale), "; ");
      if (response.scans.size() > 1 && repeats.insert(places).second)
        twice.items.push_back(student.title() + ": " + places);
    }
    if (student.count(Verdict::Missing) == student.responses.size()) {
      absent.items.push_back(student.title());
    } else if (!lacking.empty()) {
      partial.items.push_back(student.title() + ": " + lacking);
    }
    if (!student.on_roster && !ledger.roster().empty() && !student.sheets.front()->needs_name()) {
      strangers.items.push_back(student.title());
    }
  }
  std::vector findings{absent, partial, twice, strangers};
  std::erase_if(findings, [](const Finding& finding) { return finding.items.empty(); });
  return findings;
}

std::string page_counts_of(const Ledger& ledger) {
  const auto count = [&](PageStatus status) { return std::to_string(ledger.count(status)); };
  return words::kPageCounts.in(ledger.locale(), {std::to_string(ledger.pages().size()), count(PageStatus::Marked),
                                                 count(PageStatus::BlankBack), count(PageStatus::Rejected)});
}

std::string score_of(const Student& student, const Ledger& ledger) {
  const std::optional<Points> total = student.total();
  if (!total) return {};
  const bool is_final = student.count(Verdict::Review) + student.count(Verdict::Missing) == 0;
  return (is_final ? words::kScore : words::kScoreSoFar)
      .in(ledger.locale(), {text_of(*total), text_of(ledger.points_possible())});
}

std::string summary_of(const Ledger& ledger) {
  const Locale locale = ledger.locale();
  std::string counts;
  for (const Verdict verdict : kVerdicts) {
    if (const std::size_t count = ledger.count(verdict); count > 0) {
      append_item(counts, label_of(verdict, locale) + ": " + std::to_string(count) + '.', " ");
    }
  }
  if (const auto unnamed = std::ranges::count_if(ledger.sheets(), &Sheet::needs_name); unnamed > 0) {
    append_item(counts, words::kUnnamed.in(locale) + ": " + std::to_string(unnamed) + '.', " ");
  }
  std::string lines = page_counts_of(ledger) + '\n' + counts + (counts.empty() ? "" : "\n");
  for (const Finding& finding : findings_of(ledger))
    lines += finding.heading + ":\n" + lines_for(finding.items, "  ", locale);
  return lines;
}

std::string rejects_of(const Ledger& ledger) {
  std::vector<std::string> items;
  for (const ScanPage& page : ledger.pages()) {
    if (page.record.status != PageStatus::Rejected) continue;
    items.push_back(page.name(ledger.locale()) + ": " + page.record.rejection.text(ledger.locale()));
  }
  return lines_for(items, "", ledger.locale());
}

}  // namespace shapelang::cli::grading
