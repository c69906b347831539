#include "cli/grading/marks/review.hpp"

#include <algorithm>

#include "cli/grading/formats/file_names.hpp"
#include "cli/grading/formats/table_file.hpp"
#include "cli/grading/marks/decisions.hpp"

namespace shapelang::cli::grading {

namespace fs = std::filesystem;

std::vector<CorrectionsFile> load_corrections(const fs::path& folder, std::span<const fs::path> named) {
  std::vector<CorrectionsFile> files;
  std::error_code error;
  const fs::path own = folder / kCorrectionsFile;
  if (!folder.empty() && fs::exists(own, error)) files.push_back({own, {}, true});
  for (const fs::path& path : named) {
    if (folder.empty() || !fs::equivalent(path, own, error)) files.push_back({path, {}, false});
  }
  for (CorrectionsFile& file : files) {
    with_table_of(file.path, file.warnings, [&](const std::string& text) { file.rows = parse_corrections(text); });
  }
  return files;
}

Unused apply_corrections(std::span<const CorrectionsFile> files, const Spec& spec, const Marker& marker, Store& store) {
  Unused unused;
  // The names first, since they settle whose answer each other row is about.
  for (const bool names : {true, false}) {
    std::optional<Ledger> ledger;
    std::vector<Decision> decisions;
    for (const CorrectionsFile& file : files) {
      for (const Correction& row : file.rows) {
        if (row.is_name() != names) continue;
        if (!ledger) ledger.emplace(spec, store, marker);
        try {
          std::ranges::move(decisions_for(row, *ledger), std::back_inserter(decisions));
        } catch (const Mistake& mistake) {
          unused.complaints.emplace_back(mistake).file = file.path.string();
          if (file.is_folders_own) unused.to_keep.push_back(row);
        }
      }
    }
    store.add_decisions(decisions);
  }
  return unused;
}

}  // namespace shapelang::cli::grading
