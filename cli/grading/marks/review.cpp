#include "cli/grading/marks/review.hpp"

#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/file_names.hpp"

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
    with_text_of(file.path, [&](const std::string& text) { file.rows = parse_corrections(text); });
  }
  return files;
}

Unused apply_corrections(std::span<const CorrectionsFile> files, const Ledger& ledger, Store& store) {
  Unused unused;
  std::vector<Decision> decisions;
  for (const CorrectionsFile& file : files) {
    for (const Correction& row : file.rows) {
      if (const std::optional<Decision> decision = ledger.decision_for(row)) {
        decisions.push_back(*decision);
        continue;
      }
      unused.complaints.emplace_back(row.line, messages::kCorrectionFitsNothing).file = file.path.string();
      if (file.is_folders_own) unused.to_keep.push_back(row);
    }
  }
  store.add_decisions(decisions);
  return unused;
}

}  // namespace shapelang::cli::grading
