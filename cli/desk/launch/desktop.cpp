#include "cli/desk/launch/desktop.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#include <fstream>
#include <iomanip>
#include <sstream>
#include <thread>

namespace shapelang::cli::desk {
namespace {

namespace fs = std::filesystem;

std::string variable(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace

fs::path documents_folder() {
  constexpr std::string_view kKey = "XDG_DOCUMENTS_DIR=";
  constexpr std::string_view kHome = "$HOME";
  const fs::path home = variable("HOME");
  const fs::path config = variable("XDG_CONFIG_HOME");
  std::ifstream file((config.empty() ? home / ".config" : config) / "user-dirs.dirs");
  for (std::string line; std::getline(file, line);) {
    std::string path;
    if (!line.starts_with(kKey) || !(std::istringstream(line.substr(kKey.size())) >> std::quoted(path))) continue;
    return path.starts_with(kHome) ? home.string() + path.substr(kHome.size()) : path;
  }
  return home / "Documents";
}

void open_on_desktop(const fs::path& file) {
  if (variable("DISPLAY").empty() && variable("WAYLAND_DISPLAY").empty()) return;
  std::string opener = "xdg-open";
  std::string path = file.string();
  const std::array<char*, 3> words{opener.data(), path.data(), nullptr};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1);
  // The browser has a session of its own, or Ctrl-C at the desk would close it.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);
  pid_t child = 0;
  if (posix_spawnp(&child, words[0], &actions, &attributes, words.data(), environ) == 0)
    std::thread([child] { waitpid(child, nullptr, 0); }).detach();
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
}

}  // namespace shapelang::cli::desk
