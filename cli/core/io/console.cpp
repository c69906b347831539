#include "cli/core/io/console.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/notice.hpp"

namespace shapelang::cli {
namespace {

std::optional<TerminalSize> terminal_at(int descriptor) {
  const char* kind = std::getenv("TERM");
  if (isatty(descriptor) == 0 || (kind != nullptr && std::string_view(kind) == "dumb")) return std::nullopt;
  winsize size{};
  if (ioctl(descriptor, TIOCGWINSZ, &size) != 0 || size.ws_col == 0 || size.ws_row == 0) return TerminalSize{};
  return TerminalSize{size.ws_col, size.ws_row};
}

// A failure to write stays on the stream, where `flush_out` finds it.
void write_out(std::string_view text) {
  if (!text.empty()) std::fwrite(text.data(), 1, text.size(), stdout);
}

void flush_out() {
  if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0) return;
  throw UserError(messages::kCannotWrite, {"stdout", std::generic_category().message(errno != 0 ? errno : EIO)});
}

void write_err(std::string_view text) {
  std::fflush(stdout);  // Keeps the order where both go to one file.
  if (!text.empty()) std::fwrite(text.data(), 1, text.size(), stderr);
}

}  // namespace

Console standard_console() {
  return {stdin, {write_out, terminal_at(STDOUT_FILENO), flush_out}, {write_err, terminal_at(STDERR_FILENO)}};
}

}  // namespace shapelang::cli
