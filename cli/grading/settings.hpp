#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace shapelang::cli::grading {

/// A path is empty where its option was not given.
struct WorksheetSettings {
  std::filesystem::path roster;
  int copies = 1;
  int first_copy = 1;
  bool answers = false;
  bool duplex = false;
  std::optional<std::string> site;  ///< The address of the pupils' page, to make a link and no PDF.
};

/// A thousand times what an answer on paper needs, and a whole class of endless loops still ends within a second.
inline constexpr std::uint64_t kAnswerSteps = 1'000'000;

struct GradeSettings {
  std::filesystem::path folder;
  std::filesystem::path roster;
  std::vector<std::filesystem::path> corrections;
  std::optional<std::vector<std::int64_t>> expected;
  std::uint64_t max_steps = kAnswerSteps;
  bool decimal_comma = false;
};

}  // namespace shapelang::cli::grading
