#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <future>
#include <optional>
#include <string>
#include <vector>

#include "cli/core/io/console.hpp"
#include "cli/core/pipeline/common_options.hpp"
#include "cli/core/report/answer.hpp"
#include "cli/live/mailbox.hpp"
#include "cli/live/screen/tail.hpp"

namespace shapelang::cli::live {

Tail tail_of_stack(const std::vector<lang::Value>& stack);

/// As much of a finished run as a screen can show.
struct Ending {
  std::optional<Notice> error;
  std::uint64_t steps = 0;
  Tail stack;
  Tail output;
};

/// Runs programs to their end and writes to the console, in order and in a thread of its own. So neither an endless
/// loop nor a slow terminal holds up the window.
class Runner {
 public:
  /// With `gives_way`, a run that has passed the usual limit of steps is stopped for the next one.
  Runner(const CommonOptions& common, const Console& console, bool gives_way);
  ~Runner();
  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;
  Runner(Runner&&) = delete;
  Runner& operator=(Runner&&) = delete;

  /// Takes an answer whose execution is prepared, and reports it when it is whole.
  std::shared_future<Ending> run(Answer answer);
  /// To standard error.
  void tell(std::string text);

  /// Throws what the thread threw, such as a UserError for results that cannot be written.
  void check() const;
  /// Reports what is left. A run that has passed the usual limit of steps is stopped.
  void finish();

 private:
  void work();
  void complete(Answer& answer, int turn) const;
  void report(const Answer& answer) const;

  const CommonOptions& common_;
  const Console& console_;
  bool gives_way_;
  std::atomic<int> latest_turn_ = 0;
  std::atomic<bool> finishing_ = false;
  Mailbox<std::function<void()>> tasks_{64};
  std::shared_future<void> working_;  // Last, since it uses all the rest and waits for its thread as it goes.
};

}  // namespace shapelang::cli::live
