#pragma once

#include <chrono>
#include <ctime>
#include <filesystem>
#include <optional>
#include <set>
#include <string>

namespace shapelang::cli::grading {

/// Remembers which piece of work a library crashed in, so that the next run can pass it over. A run that is stopped or
/// killed blames nothing. Only one may exist at a time, since it handles the process's fatal signals.
class CrashLog {
 public:
  /// With no folder, nothing is remembered.
  explicit CrashLog(const std::filesystem::path& folder);
  ~CrashLog();
  CrashLog(const CrashLog&) = delete;
  CrashLog& operator=(const CrashLog&) = delete;
  CrashLog(CrashLog&&) = delete;
  CrashLog& operator=(CrashLog&&) = delete;

  bool has(const std::string& name) const { return names_.contains(name); }

  /// While it lives, a crash of its thread is put down to the name, which is one word. If the thread works
  /// for longer than a `patience` that is not zero, it is made to crash, since a library cannot be interrupted.
  class Attempt {
   public:
    Attempt(const std::string& name, std::chrono::seconds patience);
    ~Attempt();
    Attempt(const Attempt&) = delete;
    Attempt& operator=(const Attempt&) = delete;
    Attempt(Attempt&&) = delete;
    Attempt& operator=(Attempt&&) = delete;

   private:
    std::string line_;
    std::optional<timer_t> timer_;
  };

 private:
  std::string path_;
  std::set<std::string> names_;
};

}  // namespace shapelang::cli::grading
