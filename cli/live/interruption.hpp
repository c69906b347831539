#pragma once

#include <array>
#include <csignal>

namespace shapelang::cli::live {

/// While this lives, the first Ctrl-C or `kill` only asks for an end, so that a recording can be closed. The second
/// works as usual.
class Interruption {
 public:
  Interruption();
  ~Interruption();
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;
  Interruption(Interruption&&) = delete;
  Interruption& operator=(Interruption&&) = delete;

  static bool has_come();

 private:
  std::array<struct sigaction, 3> before_{};
};

}  // namespace shapelang::cli::live
