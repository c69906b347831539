#include "cli/live/interruption.hpp"

#include <atomic>

namespace shapelang::cli::live {
namespace {

constexpr std::array kSignals{SIGINT, SIGTERM, SIGHUP};

std::atomic<bool> interrupted = false;

void note_signal(int /*signal*/) { interrupted = true; }

}  // namespace

Interruption::Interruption() {
  interrupted = false;
  struct sigaction action{};
  action.sa_handler = note_signal;
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  for (std::size_t index = 0; index < kSignals.size(); ++index) {
    sigaction(kSignals.at(index), nullptr, &before_.at(index));
    // Under nohup, the end of the terminal is to be ignored.
    const bool is_detached = kSignals.at(index) == SIGHUP && before_.at(index).sa_handler == SIG_IGN;
    if (!is_detached) sigaction(kSignals.at(index), &action, nullptr);
  }
}

Interruption::~Interruption() {
  for (std::size_t index = 0; index < kSignals.size(); ++index)
    sigaction(kSignals.at(index), &before_.at(index), nullptr);
}

bool Interruption::has_come() { return interrupted; }

}  // namespace shapelang::cli::live
