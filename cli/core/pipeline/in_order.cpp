#include "cli/core/pipeline/in_order.hpp"

#include <condition_variable>
#include <deque>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace shapelang::cli {
namespace {

// Enough that one slow page does not idle the other threads.
constexpr std::size_t kTasksAheadPerThread = 4;

class Queue {
 public:
  Queue(std::size_t window, const std::function<Task()>& next) : window_(window), next_(next) {}

  void work() {
    std::unique_lock lock(mutex_);
    try {
      while (work_on_one(lock)) changed_.notify_all();
    } catch (...) {
      if (!lock.owns_lock()) lock.lock();
      if (!failure_) failure_ = std::current_exception();
    }
    closed_ = true;
    changed_.notify_all();
  }

  void rethrow_failure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  bool work_on_one(std::unique_lock<std::mutex>& lock) {
    changed_.wait(lock, [this] { return closed_ || pending_.size() < window_; });
    Task task = closed_ ? Task() : next_();
    if (!task) return false;
    Delivery& slot = pending_.emplace_back();  // A deque's other elements stay put as its ends change.

    lock.unlock();
    Delivery delivery = std::exchange(task, nullptr)();
    lock.lock();

    slot = std::move(delivery);
    for (; !failure_ && !pending_.empty() && pending_.front(); pending_.pop_front()) pending_.front()();
    return true;
  }

  std::size_t window_;
  const std::function<Task()>& next_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Delivery> pending_;  // Empty ones are still being worked on.
  bool closed_ = false;
  std::exception_ptr failure_;
};

}  // namespace

void run_in_order(std::size_t threads, const std::function<Task()>& next) {
  Queue queue(kTasksAheadPerThread * threads, next);
  {
    std::vector<std::jthread> others;
    for (std::size_t count = 1; count < threads; ++count) others.emplace_back(&Queue::work, &queue);
    queue.work();
  }
  queue.rethrow_failure();
}

}  // namespace shapelang::cli
