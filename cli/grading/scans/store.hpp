#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "cli/grading/exercises/exercise.hpp"
#include "cli/grading/formats/corrections.hpp"
#include "cli/grading/formats/roster.hpp"
#include "cli/grading/scans/database.hpp"
#include "cli/grading/scans/keeper.hpp"

namespace shapelang::cli::grading {

inline constexpr std::string_view kStateFile = "state.sqlite";
/// How a pile of free pages is named. One of worksheets starts with their code.
inline constexpr std::string_view kFreePile = "free-pages";
/// Ends the name of a pile that is read with this option.
inline constexpr std::string_view kSeparateDigits = " --separate-digits";

/// A correction, tied to the sheet that it is about.
struct Decision {
  std::string sheet;  ///< As `Sheet::key`, or the `PageKey::id` of one scan.
  int exercise = 0;
  std::string value;  ///< As `Correction::value`.
  Field field = Field::Reading;
};

/// All that a folder of results remembers between runs. Each change is kept whole or not at all, at once.
/// Everything here throws UserError.
class Store final : public PageKeeper {
 public:
  /// `pile` says what is being marked, and how it is read; a folder holds one pile. With no folder, nothing is kept.
  Store(const std::filesystem::path& folder, const std::string& pile);

  /// Empty if the folder holds none.
  static std::string pile_in(const std::filesystem::path& folder);

  void add_file(const ScanFile& file) override;
  bool has_page(const PageKey& key) const override;
  void add_page(const PageKey& key, std::span<const PageResult> parts) override;
  /// Forgets the file at this place, or the files in a ZIP file there, and the pages that no other file has.
  void remove_file(const std::string& place);
  /// Changes a page's status, stamp and boxes. Its pictures stay, and so does why it was once rejected.
  void amend_page(const PageKey& key, const PageRecord& record);
  /// Whether it holds any reading or correction, and so cannot be claimed for another pile.
  bool has_work() const;
  /// Every page of every file, in the order in which they came. One that was never read is rejected as such.
  std::vector<ScanPage> pages() const;
  std::optional<Snapshot> snapshot(const PageKey& key, int subject) const;

  /// These two stay until they are given again.
  void set_class_list(const ClassList& list);
  Roster roster() const;
  /// With no header if only the roster was kept.
  ClassList class_list() const;
  /// The name that each ID had when the folder first knew it.
  std::map<std::string, std::string> first_names() const;
  void set_expected(const Numbers& numbers);
  std::optional<Numbers> expected() const;

  void add_decisions(std::span<const Decision> decisions);
  /// The newest last.
  std::vector<Decision> decisions() const;

 private:
  void claim_for(const std::string& pile, const std::filesystem::path& folder);
  void add_boxes(std::int64_t page, std::span<const BoxReading> boxes);
  void add_part(const PageKey& key, const PageResult& result);
  std::optional<PageRecord> record_of(const PageKey& key) const;

  Database database_;
};

}  // namespace shapelang::cli::grading
