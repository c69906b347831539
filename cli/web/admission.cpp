#include "cli/web/admission.hpp"

#include <algorithm>
#include <iterator>

#include "cli/core/http/rejection.hpp"
#include "cli/web/catalogue.hpp"

namespace shapelang::cli::web {

RequestQueue::Place::Place(RequestQueue& queue, std::size_t bytes) : queue_(queue), bytes_(bytes) {
  const std::scoped_lock lock(queue_.mutex_);
  const bool fits = queue_.length_ < queue_.limits_.length && queue_.bytes_ + bytes <= queue_.limits_.bytes;
  if (!fits && queue_.length_ > 0) throw http::Rejection(http::Status::Unavailable, messages::kBusy);
  ++queue_.length_;
  queue_.bytes_ += bytes;
}

RequestQueue::Place::~Place() {
  const std::scoped_lock lock(queue_.mutex_);
  --queue_.length_;
  queue_.bytes_ -= bytes_;
  queue_.ready_.remove(this);
  queue_.moved_.notify_all();
}

void RequestQueue::Place::wait_for_turn() {
  std::unique_lock lock(queue_.mutex_);
  const auto own = queue_.ready_.insert(queue_.ready_.end(), this);
  const auto has_come = [&] {
    return static_cast<std::size_t>(std::distance(queue_.ready_.begin(), own)) < queue_.limits_.at_work;
  };
  if (!queue_.moved_.wait_for(lock, queue_.limits_.wait, has_come))
    throw http::Rejection(http::Status::Unavailable, messages::kBusy);
}

}  // namespace shapelang::cli::web
