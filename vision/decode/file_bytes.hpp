#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

namespace shapelang::vision {

/// A view of bytes that keeps them alive.
struct FileBytes {
  std::string_view view;
  std::shared_ptr<const void> owner;
};

FileBytes keep_bytes(std::string bytes);

/// Reads a file or a pipe; of one that is no picture, only enough to tell. Throws DecodeError.
FileBytes read_picture_file(const std::filesystem::path& path);

}  // namespace shapelang::vision
