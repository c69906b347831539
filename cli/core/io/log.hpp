#pragma once

#include <chrono>
#include <string_view>

// The detail that `-v` shows, on standard error. It is for those who look after the program, so it is in English.
namespace shapelang::cli {

/// Call it before any other thread starts.
void start_logging();
bool is_logging();

void log_time(std::string_view what, double milliseconds);

class Stopwatch {
 public:
  double milliseconds() const { return std::chrono::duration<double, std::milli>(Clock::now() - start_).count(); }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
};

}  // namespace shapelang::cli
