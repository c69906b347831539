#include "cli/grading/results/files.hpp"

#include <algorithm>
#include <array>
#include <future>

#include "cli/core/io/files.hpp"
#include "cli/core/io/log.hpp"
#include "cli/grading/marks/decisions.hpp"
#include "cli/grading/results/feedback.hpp"
#include "cli/grading/results/json.hpp"
#include "cli/grading/results/platforms.hpp"
#include "cli/grading/results/report.hpp"
#include "cli/grading/results/tables.hpp"

namespace shapelang::cli::grading {
namespace {

namespace fs = std::filesystem;

struct ResultFile {
  std::string_view name;
  void (*write)(OutputFile& file, const Results& results);
};

// Excel needs the byte-order mark to see UTF-8, and scripts trip over it. So only the gradebook has one.
constexpr auto kFiles = std::to_array<ResultFile>({
    {"answers.csv", [](OutputFile& file,
                       const Results& results) { file.write(csv_of(answers_table(results.ledger), results.decimal)); }},
    {"answers.jsonl",
     [](OutputFile& file, const Results& results) {
       write_json_lines(results.ledger, [&](std::string_view line) { file.write(line); });
     }},
    {"gradebook.csv",
     [](OutputFile& file, const Results& results) {
       file.write("\uFEFF" + csv_of(gradebook_table(results.ledger), results.decimal));
     }},
    {"averages.csv",
     [](OutputFile& file, const Results& results) {
       file.write(csv_of(averages_table(results.ledger), results.decimal));
     }},
    {"pages.csv", [](OutputFile& file,
                     const Results& results) { file.write(csv_of(pages_table(results.ledger), results.decimal)); }},
    {"rejects.csv", [](OutputFile& file,
                       const Results& results) { file.write(csv_of(rejects_table(results.ledger), results.decimal)); }},
    {"gradebook.xlsx", [](OutputFile& file, const Results& results) { write_workbook(file, results.ledger); }},
    {kReportFile, write_report},
});

constexpr ResultFile kFeedback{kFeedbackFile, write_feedback};

void write_one(const fs::path& folder, const ResultFile& kind, const Results& results) {
  const Stopwatch watch;
  OutputFile file(folder / kind.name);
  kind.write(file, results);
  file.commit();
  log_time("wrote " + std::string(kind.name), watch.milliseconds());
}

}  // namespace

void write_corrections(const fs::path& folder, const Ledger& ledger, Decimal decimal,
                       std::span<const Correction> unused) {
  std::vector<Correction> corrections = corrections_of(ledger);
  corrections.insert(corrections.end(), unused.begin(), unused.end());
  write_file(folder / kCorrectionsFile, corrections_file(corrections, decimal));
}

bool write_result(const fs::path& folder, std::string_view name, const Results& results) {
  if (name == kFeedback.name) {
    write_one(folder, kFeedback, results);
  } else if (const auto* kind = std::ranges::find(kFiles, name, &ResultFile::name); kind != kFiles.end()) {
    write_one(folder, *kind, results);
  } else {
    const std::optional<ImportFile> file = import_file_for(results.store.class_list(), results.ledger);
    if (!file || file->name != name) return false;
    write_file(folder / file->name, file->csv);
  }
  return true;
}

void write_results(const fs::path& folder, const Results& results, std::span<const Correction> unused) {
  // First, since until then the file could undo a newer correction if the run were killed.
  write_corrections(folder, results.ledger, results.decimal, unused);

  // The feedback takes longer than all the others together.
  auto feedback = std::async(std::launch::async, [&] { write_one(folder, kFeedback, results); });
  for (const ResultFile& kind : kFiles) write_one(folder, kind, results);
  if (const auto file = import_file_for(results.store.class_list(), results.ledger))
    write_file(folder / file->name, file->csv);
  write_feedback_by_pupil(folder / kFeedbackFolder, results);
  feedback.get();
}

bool is_among_results(const fs::path& path, const fs::path& folder) {
  std::error_code error;
  const auto is_it = [&](std::string_view name) { return fs::equivalent(path, folder / name, error); };
  return is_it(kCorrectionsFile) || is_it(kFeedbackFile) || is_it(kCanvasFile) || is_it(kMoodleFile) ||
         std::ranges::any_of(kFiles, is_it, &ResultFile::name);
}

}  // namespace shapelang::cli::grading
