#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "cli/grading/formats/mistake.hpp"

namespace shapelang::cli::grading {

/// Gives `use` the text of a CSV file in any encoding, or that of the first sheet of an .xlsx file that has a header
/// which `use` knows. Adds a warning where the encoding is a guess. A Mistake from any step names the file.
void with_table_of(const std::filesystem::path& path, std::vector<Mistake>& warnings,
                   const std::function<void(const std::string& text)>& use);

}  // namespace shapelang::cli::grading
