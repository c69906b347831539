#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "cli/grading/scans/record.hpp"

// What the desk and its worker say to each other. Both are the same program, so this has no version.
namespace shapelang::cli::desk {

/// From the desk, first of all.
struct Job {
  std::string folder;  ///< The files are named from here, so that no folder above it is taken for a pupil's.
  std::string results;
  std::string spec;  ///< The text.
  std::vector<std::string> files;
  std::size_t threads = 1;
  int page_seconds = 0;
  bool separate_digits = false;
};

struct ReadPage {
  grading::PageKey key;
  std::vector<grading::PageResult> parts;
};

struct Progress {
  std::size_t done = 0;
  std::size_t known = 0;
};

/// The worker's last word.
struct Ending {
  std::string failure;  ///< Empty if all was read.
};

/// The worker asks with a `PageKey` whether that page is kept, and the desk answers with a `bool`.
using Packet = std::variant<Job, bool, grading::ScanFile, grading::PageKey, ReadPage, Progress, Ending>;

/// One end of a socket, which it borrows.
class Wire {
 public:
  /// While it waits, this is told several times a second how long the other end has been silent.
  using Patience = std::function<bool(std::chrono::milliseconds silence)>;

  explicit Wire(int socket, Patience keep_waiting = {}) : socket_(socket), keep_waiting_(std::move(keep_waiting)) {}

  /// If the other end has gone, the next `receive` says so.
  void send(const Packet& packet) const;
  /// None if the other end has gone or makes no sense, or the patience has run out.
  std::optional<Packet> receive() const;

 private:
  bool read_exactly(void* bytes, std::size_t count) const;

  int socket_;
  Patience keep_waiting_;
};

}  // namespace shapelang::cli::desk
