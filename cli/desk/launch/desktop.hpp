#pragma once

#include <filesystem>

// What the desk asks of a freedesktop.org session.
namespace shapelang::cli::desk {

/// The user's folder of documents, by the name that it has in their language.
std::filesystem::path documents_folder();

/// Has the desktop open the file, and does not wait. Does nothing where there is no desktop.
void open_on_desktop(const std::filesystem::path& file);

}  // namespace shapelang::cli::desk
