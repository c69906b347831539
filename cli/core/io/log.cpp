#include "cli/core/io/log.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>

#include <memory>

#include "cli/core/printable.hpp"

namespace shapelang::cli {
namespace {

std::unique_ptr<spdlog::logger>& logger() {
  static std::unique_ptr<spdlog::logger> instance;
  return instance;
}

}  // namespace

void start_logging() {
  logger() = std::make_unique<spdlog::logger>("shapelang", std::make_shared<spdlog::sinks::stderr_sink_mt>());
  logger()->set_level(spdlog::level::debug);
  logger()->set_pattern("[%T.%e thread %t] %v");
}

bool is_logging() { return logger() != nullptr; }

void log_time(std::string_view what, double milliseconds) {
  if (is_logging()) logger()->debug("{}: {:.2f} ms", printable(what), milliseconds);
}

}  // namespace shapelang::cli
