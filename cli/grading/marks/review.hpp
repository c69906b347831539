#pragma once

#include <filesystem>
#include <vector>

#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/marks/ledger.hpp"

namespace shapelang::cli::grading {

struct CorrectionsFile {
  std::filesystem::path path;
  std::vector<Correction> rows;
  bool is_folders_own = false;
  std::vector<Mistake> warnings;
};

/// The folder's own file if it has one, then those that the call names, so that they have the last word.
/// Throws Mistake.
std::vector<CorrectionsFile> load_corrections(const std::filesystem::path& folder,
                                              std::span<const std::filesystem::path> named);

/// The rows that fit nothing.
struct Unused {
  std::vector<Mistake> complaints;
  std::vector<Correction> to_keep;  ///< Those of the folder's own file, which is about to be written again.
};

/// Puts each row that fits the pile into the store.
Unused apply_corrections(std::span<const CorrectionsFile> files, const Spec& spec, const Marker& marker, Store& store);

}  // namespace shapelang::cli::grading
