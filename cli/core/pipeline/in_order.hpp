#pragma once

#include <cstddef>
#include <functional>

namespace shapelang::cli {

/// What remains of a task when its work is done: handing over the result.
using Delivery = std::function<void()>;
using Task = std::function<Delivery()>;

/// Runs the tasks that `next` gives, until it gives an empty one, on this many threads, of which the caller's is one.
/// Calls to `next` and the deliveries happen one at a time, the deliveries in the order of their tasks. Only a few
/// tasks run ahead of a slow one, so memory does not grow with their number.
/// The first exception stops the work, and is thrown again here.
void run_in_order(std::size_t threads, const std::function<Task()>& next);

}  // namespace shapelang::cli
