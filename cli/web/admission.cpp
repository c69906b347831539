#include "cli/web/admission.hpp"

#include <algorithm>
#include <iterator>

#include "cli/web/catalogue.hpp"
#include "cli/web/rejection.hpp"

namespace shapelang::cli::web {

Line::Place::Place(Line& line, std::size_t bytes) : line_(line), bytes_(bytes) {
  const std::scoped_lock lock(line_.mutex_);
  const bool fits = line_.length_ < line_.limits_.length && line_.bytes_ + bytes <= line_.limits_.bytes;
  if (!fits && line_.length_ > 0) throw Rejection(Status::Unavailable, messages::kBusy);
  ++line_.length_;
  line_.bytes_ += bytes;
}

Line::Place::~Place() {
  const std::scoped_lock lock(line_.mutex_);
  --line_.length_;
  line_.bytes_ -= bytes_;
  line_.ready_.remove(this);
  line_.moved_.notify_all();
}

void Line::Place::wait_for_turn() {
  std::unique_lock lock(line_.mutex_);
  const auto own = line_.ready_.insert(line_.ready_.end(), this);
  const auto has_come = [&] {
    return static_cast<std::size_t>(std::distance(line_.ready_.begin(), own)) < line_.limits_.at_work;
  };
  if (!line_.moved_.wait_for(lock, line_.limits_.wait, has_come)) throw Rejection(Status::Unavailable, messages::kBusy);
}

}  // namespace shapelang::cli::web
