#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>

namespace shapelang::cli::desk {

/// Keeps a second desk out of a folder, and tells it where the first is. The locked file is a page that leads to the
/// desk and that only its owner can read: a browser is given that, since other users can see a command's words.
class DeskLock {
 public:
  /// Makes the folder if need be. Throws UserError.
  explicit DeskLock(const std::filesystem::path& folder);

  bool is_ours() const { return is_ours_; }
  const std::filesystem::path& page() const { return page_; }

  /// For the desk that has the lock. Throws UserError.
  void publish(const std::string& url);
  /// For any other. It waits a moment for a desk that is just starting, and throws UserError if none does.
  std::string published_url() const;

 private:
  std::filesystem::path page_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{nullptr, std::fclose};
  bool is_ours_ = false;
};

}  // namespace shapelang::cli::desk
