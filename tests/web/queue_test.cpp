#include <gtest/gtest.h>

#include <future>
#include <optional>

#include "cli/core/http/rejection.hpp"
#include "cli/web/admission.hpp"

namespace shapelang::cli::web {
namespace {

using namespace std::chrono_literals;

TEST(RequestQueue, IsBoundedInLengthAndInBytes) {
  RequestQueue queue({.length = 2, .bytes = 100});
  std::optional<RequestQueue::Place> first(std::in_place, queue, 60);
  EXPECT_THROW(RequestQueue::Place(queue, 41), http::Rejection);
  const RequestQueue::Place second(queue, 40);
  EXPECT_THROW(RequestQueue::Place(queue, 0), http::Rejection);
  first.reset();
  EXPECT_NO_THROW(RequestQueue::Place(queue, 60));
}

TEST(RequestQueue, AnUploadThatIsStillArrivingHoldsUpNobody) {
  RequestQueue queue({.length = 3, .wait = 1ms});
  const RequestQueue::Place arriving(queue, 0);
  RequestQueue::Place arrived(queue, 0);
  EXPECT_NO_THROW(arrived.wait_for_turn());
  EXPECT_THROW(RequestQueue::Place(queue, 0).wait_for_turn(), http::Rejection);
}

TEST(RequestQueue, TheNextGoesOnWhenAPlaceIsGivenUp) {
  RequestQueue queue({.length = 2, .wait = 10min});
  std::optional<RequestQueue::Place> first(std::in_place, queue, 0);
  first->wait_for_turn();
  std::future<void> second = std::async(std::launch::async, [&] { RequestQueue::Place(queue, 0).wait_for_turn(); });
  EXPECT_EQ(second.wait_for(20ms), std::future_status::timeout);
  first.reset();
  EXPECT_NO_THROW(second.get());
}

}  // namespace
}  // namespace shapelang::cli::web
