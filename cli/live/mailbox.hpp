#pragma once

#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <deque>
#include <mutex>
#include <optional>
#include <utility>

namespace shapelang::cli::live {

/// A queue from one thread to another.
template <typename Letter>
class Mailbox {
 public:
  explicit Mailbox(std::size_t capacity) : capacity_(capacity) {}

  /// Waits for room. The letter is lost if the box is closed.
  void put(Letter letter) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return closed_ || letters_.size() < capacity_; });
    if (!closed_) letters_.push_back(std::move(letter));
    changed_.notify_all();
  }

  /// Never waits: what has not been taken is thrown away.
  void replace(Letter letter) {
    const std::scoped_lock lock(mutex_);
    letters_.clear();
    if (!closed_) letters_.push_back(std::move(letter));
    changed_.notify_all();
  }

  /// None if the time runs out, or the box is closed and empty.
  std::optional<Letter> take(std::chrono::milliseconds patience) {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, patience, [&] { return closed_ || !letters_.empty(); });
    if (letters_.empty()) return std::nullopt;
    std::optional<Letter> letter = std::move(letters_.front());
    letters_.pop_front();
    changed_.notify_all();
    return letter;
  }

  /// What is in it may still be taken.
  void close() {
    const std::scoped_lock lock(mutex_);
    closed_ = true;
    changed_.notify_all();
  }

  bool is_exhausted() const {
    const std::scoped_lock lock(mutex_);
    return closed_ && letters_.empty();
  }

 private:
  std::size_t capacity_;
  mutable std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Letter> letters_;
  bool closed_ = false;
};

}  // namespace shapelang::cli::live
