#pragma once

#include <filesystem>
#include <span>

#include "cli/grading/formats/file_names.hpp"
#include "cli/grading/marks/ledger.hpp"
#include "cli/grading/sheets/layout.hpp"

namespace shapelang::cli::grading {

/// What the results are made from.
struct Results {
  const Ledger& ledger;
  const Store& store;
  const Worksheet* worksheet = nullptr;  ///< Null for free pages.
  Decimal decimal = Decimal::Point;
};

/// Writes every file of the folder, each whole or not at all, and none outside it.
/// `unused` are rows to keep in the corrections file. Throws UserError and ModuleError.
void write_results(const std::filesystem::path& folder, const Results& results, std::span<const Correction> unused);

/// Only the corrections, which must never be older than the store's.
void write_corrections(const std::filesystem::path& folder, const Ledger& ledger, Decimal decimal,
                       std::span<const Correction> unused);

/// Only one of the other files. False if these results have none of that name.
bool write_result(const std::filesystem::path& folder, std::string_view name, const Results& results);

/// Whether writing the results would replace this file.
bool is_among_results(const std::filesystem::path& path, const std::filesystem::path& folder);

}  // namespace shapelang::cli::grading
