#include "cli/grading/scans/crash_log.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <fstream>
#include <vector>

#include "cli/grading/formats/file_names.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr std::array kFatalSignals{SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};

const char* log_path = nullptr;
std::array<struct sigaction, NSIG> earlier_actions;
thread_local const std::string* current_line = nullptr;

void note_crash(int signal) {
  if (current_line != nullptr) {
    const int file = open(log_path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    [[maybe_unused]] const ssize_t written = write(file, current_line->data(), current_line->size());
  }
  sigaction(signal, &earlier_actions[signal], nullptr);
  raise(signal);
}

/// Endless recursion leaves no room for the handler on the thread's own stack.
class SignalStack {
 public:
  SignalStack() {
    const stack_t stack{.ss_sp = memory_.data(), .ss_flags = 0, .ss_size = memory_.size()};
    sigaltstack(&stack, &earlier_);
  }
  ~SignalStack() { sigaltstack(&earlier_, nullptr); }
  SignalStack(const SignalStack&) = delete;
  SignalStack& operator=(const SignalStack&) = delete;
  SignalStack(SignalStack&&) = delete;
  SignalStack& operator=(SignalStack&&) = delete;

 private:
  std::vector<char> memory_ = std::vector<char>(1 << 17);
  stack_t earlier_{};
};

/// By the thread's own clock, so that neither a busy machine nor waiting for another thread's page is held against it.
std::optional<timer_t> abort_after(std::chrono::seconds patience) {
  sigevent event{};
  event.sigev_notify = SIGEV_THREAD_ID;
  event.sigev_signo = SIGABRT;
  event._sigev_un._tid = gettid();
  timer_t timer = nullptr;
  if (timer_create(CLOCK_THREAD_CPUTIME_ID, &event, &timer) != 0) return std::nullopt;
  const itimerspec when{.it_value = {.tv_sec = patience.count()}};
  timer_settime(timer, 0, &when, nullptr);
  return timer;
}

}  // namespace

CrashLog::CrashLog(const std::filesystem::path& folder) {
  if (folder.empty()) return;
  path_ = (folder / kCrashFile).string();
  std::ifstream file(path_);
  for (std::string name; file >> name;) names_.insert(name);
  log_path = path_.c_str();
  struct sigaction action{};
  action.sa_handler = note_crash;
  action.sa_flags = SA_ONSTACK;
  for (const int signal : kFatalSignals) sigaction(signal, &action, &earlier_actions.at(signal));
}

CrashLog::~CrashLog() {
  if (path_.empty()) return;
  for (const int signal : kFatalSignals) sigaction(signal, &earlier_actions.at(signal), nullptr);
}

CrashLog::Attempt::Attempt(const std::string& name, std::chrono::seconds patience) : line_(name + '\n') {
  thread_local const SignalStack stack;
  current_line = &line_;
  if (patience > std::chrono::seconds::zero()) timer_ = abort_after(patience);
}

CrashLog::Attempt::~Attempt() {
  if (timer_) timer_delete(*timer_);
  current_line = nullptr;
}

}  // namespace shapelang::cli::grading
