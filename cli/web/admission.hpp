#pragma once

#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <list>
#include <mutex>

namespace shapelang::cli::web {

/// A queue for scarce work: first come, first served, and bounded in length, in bytes and in time.
class RequestQueue {
 public:
  struct Limits {
    std::size_t at_work = 1;
    std::size_t length = 1;  ///< Those at work and those still arriving included.
    std::size_t bytes = 0;
    std::chrono::milliseconds wait{};
  };

  /// Room for one request, from before its body is read until it is answered.
  class Place {
   public:
    /// Throws Rejection where the queue is full.
    Place(RequestQueue& queue, std::size_t bytes);
    ~Place();
    Place(const Place&) = delete;
    Place& operator=(const Place&) = delete;
    Place(Place&&) = delete;
    Place& operator=(Place&&) = delete;

    /// For when the body has arrived, so that a slow upload holds up nobody. Throws Rejection after too long a wait.
    void wait_for_turn();

   private:
    RequestQueue& queue_;
    std::size_t bytes_;
  };

  explicit RequestQueue(const Limits& limits) : limits_(limits) {}

 private:
  Limits limits_;
  std::mutex mutex_;
  std::condition_variable moved_;
  std::list<const Place*> ready_;  // The first `at_work` of them are at work.
  std::size_t length_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace shapelang::cli::web
