#pragma once

#include <filesystem>

#include "cli/core/http/body.hpp"
#include "cli/core/http/guard.hpp"

namespace shapelang::cli::desk {

/// A request's body as a hidden file in the folder, which goes again unless it is moved. If the desk is killed first,
/// `remove_drafts` knows it.
class Upload {
 public:
  /// Throws as `http::save_body` does.
  Upload(const http::Request& request, std::size_t most_bytes, const std::filesystem::path& folder)
      : path_(folder / (".shapelang-" + http::random_token())) {
    http::save_body(request, most_bytes, path_);
  }
  ~Upload() {
    std::error_code ignored;
    std::filesystem::remove(path_, ignored);
  }
  Upload(const Upload&) = delete;
  Upload& operator=(const Upload&) = delete;
  Upload(Upload&&) = delete;
  Upload& operator=(Upload&&) = delete;

  const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace shapelang::cli::desk
