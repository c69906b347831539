#pragma once

#include <filesystem>
#include <string>

#include "cli/grading/formats/roster.hpp"

namespace shapelang::cli::desk {

/// Takes what a roster may be, and also rows with no heading, as they are copied from a spreadsheet or a message.
/// Nothing but spaces is a class with no list. Throws Mistake.
grading::ClassList parse_pasted_list(std::string text);

/// The same for a file, which may be a workbook.
grading::ClassList load_dropped_list(const std::filesystem::path& path, std::vector<grading::Mistake>& warnings);

/// With a heading and all its columns, as `grade --roster` reads it. Empty for no pupils.
std::string csv_of(const grading::ClassList& list);

/// An empty file is a class with no list. Throws Mistake.
grading::ClassList load_list(const std::filesystem::path& path);

}  // namespace shapelang::cli::desk
