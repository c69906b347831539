#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

// Between people's names for things, the files that hold them, and what a request calls them.
namespace shapelang::cli::desk {

/// One part of a path, never hidden and never empty, that any disk can hold.
std::string safe_name(std::string_view text);

/// A path in the folder that is not taken, such as `stem (2).ext`.
std::filesystem::path unused_path(const std::filesystem::path& folder, const std::string& stem,
                                  const std::string& extension = "");

/// What a request calls it. A request names no path: its ID is sought among those that a listing gives.
std::string id_of(const std::filesystem::path& path);

/// For an ID that is none of them. Throws Rejection.
[[noreturn]] void refuse_unknown();

/// In the order of their names, and leaving out links and what is hidden.
std::vector<std::filesystem::path> folders_in(const std::filesystem::path& folder);
std::vector<std::filesystem::path> specs_in(const std::filesystem::path& folder);

/// Changes when the file does. Empty if there is none.
std::string stamp_of(const std::filesystem::path& file);

/// Removes a file, or a folder with all that is in it. Throws UserError.
void delete_path(const std::filesystem::path& path);
/// Throws UserError.
void move_path(const std::filesystem::path& from, const std::filesystem::path& to);

}  // namespace shapelang::cli::desk
