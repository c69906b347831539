#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace shapelang::vision {

/// A view of bytes that keeps them alive.
struct FileBytes {
  std::string_view view;
  std::shared_ptr<const void> owner;
  bool is_mapped = false;

  /// Hands a mapped file's memory back to the system. The view stays good, and is read in again where it is used.
  void release() const;
  /// Gives all the bytes in order, a stretch at a time, without ever holding all of a mapped file in memory.
  void for_each_stretch(const std::function<void(std::string_view)>& take) const;
};

FileBytes keep_bytes(std::string bytes);

/// Reads a file or a pipe; of one that is no picture, only enough to tell. Throws DecodeError.
FileBytes read_picture_file(const std::filesystem::path& path);

}  // namespace shapelang::vision
