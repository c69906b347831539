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

std::vector<Finding> findings_of_sheets(const Ledger& ledger) {
  const Locale locale = ledger.locale();
  Finding disputed{words::kDisputed.in(locale), {}};
  Finding renumbered{words::kRenumbered.in(locale), {}};
  Finding backs{words::kBacks.in(locale), {}};
  std::set<std::string> one_bit;
  for (const Sheet& sheet : ledger.sheets().all()) {
    const ScanPage& first = *sheet.pages.front();
    const std::string title = ledger.student_of(first).title();
    if (sheet.is_disputed) disputed.items.push_back(title + ": " + first.name(locale));
    if (sheet.is_renumbered) renumbered.items.push_back(first.record.stamp.pupil + " → " + title);
    for (const ScanPage* page : sheet.pages) {
      if (const ScanPage* back = ledger.sheets().back_of(*page))
        backs.items.push_back(title + ": " + back->name(locale));
      if (page->record.tone != vision::sheet::Tone::Continuous) one_bit.insert(page->file.name);
    }
  }
  return {disputed, renumbered, {words::kOneBitScans.in(locale), {one_bit.begin(), one_bit.end()}}, backs};
}

std::vector<Finding> findings_of_students(const Ledger& ledger) {
  const Locale locale = ledger.locale();
  Finding untouched{words::kUntouched.in(locale), {}};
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
    if (student.is_probably_absent()) untouched.items.push_back(student.title());
    if (student.count(Verdict::Missing) == student.responses.size()) {
      absent.items.push_back(student.title());
    } else if (!lacking.empty()) {
      partial.items.push_back(student.title() + ": " + lacking);
    }
    if (!student.on_roster && !ledger.roster().empty() && !student.sheets.front()->needs_name()) {
      strangers.items.push_back(student.title());
    }
  }
  return {absent, untouched, partial, twice, strangers};
}

std::string final_score(double points, Points out_of, const std::optional<double>& percent, Locale locale) {
  return (percent ? words::kScoreInPercent : words::kScore)
      .in(locale, {csv_number(points), text_of(out_of), csv_number(percent.value_or(0))});
}

}  // namespace

std::vector<Finding> findings_of(const Ledger& ledger) {
  std::vector<Finding> findings = findings_of_sheets(ledger);
  std::ranges::move(findings_of_students(ledger), std::back_inserter(findings));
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
  if (student.is_probably_absent()) return words::kProbablyAbsent.in(ledger.locale());
  const Points out_of = ledger.points_possible();
  if (!student.final_total()) return words::kScoreSoFar.in(ledger.locale(), {text_of(*total), text_of(out_of)});
  return final_score(as_number(*total), out_of, percent_of(as_number(*total), out_of), ledger.locale());
}

std::string score_of(const Average& average, Locale locale) {
  return average.pupils == 0 ? "" : final_score(average.points, average.out_of, average.percent, locale);
}

std::string summary_of(const Ledger& ledger) {
  const Locale locale = ledger.locale();
  std::string counts;
  for (const Verdict verdict : kVerdicts) {
    if (const std::size_t count = ledger.count(verdict); count > 0) {
      append_item(counts, label_of(verdict, locale) + ": " + std::to_string(count) + '.', " ");
    }
  }
  if (const std::size_t unnamed = ledger.count_unnamed(); unnamed > 0) {
    append_item(counts, words::kUnnamed.in(locale) + ": " + std::to_string(unnamed) + '.', " ");
  }
  std::string lines = page_counts_of(ledger) + '\n' + counts + (counts.empty() ? "" : "\n");
  if (const std::string score = score_of(averages_of(ledger).back(), locale); !score.empty())
    lines += words::kClassAverage.in(locale) + ": " + score + '\n';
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
