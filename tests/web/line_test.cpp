#include <gtest/gtest.h>

#include <future>
#include <optional>

#include "cli/web/admission.hpp"
#include "cli/web/rejection.hpp"

namespace shapelang::cli::web {
namespace {

using namespace std::chrono_literals;

TEST(Line, IsBoundedInLengthAndInBytes) {
  Line line({.length = 2, .bytes = 100});
  std::optional<Line::Place> first(std::in_place, line, 60);
  EXPECT_THROW(Line::Place(line, 41), Rejection);
  const Line::Place second(line, 40);
  EXPECT_THROW(Line::Place(line, 0), Rejection);
  first.reset();
  EXPECT_NO_THROW(Line::Place(line, 60));
}

TEST(Line, AnUploadThatIsStillArrivingHoldsUpNobody) {
  Line line({.length = 3, .wait = 1ms});
  const Line::Place arriving(line, 0);
  Line::Place arrived(line, 0);
  EXPECT_NO_THROW(arrived.wait_for_turn());
  EXPECT_THROW(Line::Place(line, 0).wait_for_turn(), Rejection);
}

TEST(Line, TheNextGoesOnWhenAPlaceIsGivenUp) {
  Line line({.length = 2, .wait = 10min});
  std::optional<Line::Place> first(std::in_place, line, 0);
  first->wait_for_turn();
  std::future<void> second = std::async(std::launch::async, [&] { Line::Place(line, 0).wait_for_turn(); });
  EXPECT_EQ(second.wait_for(20ms), std::future_status::timeout);
  first.reset();
  EXPECT_NO_THROW(second.get());
}

}  // namespace
}  // namespace shapelang::cli::web
