#include "vision/track/tally.hpp"

#include <gmock/gmock.h>

#include "tests/live/table.hpp"
#include "vision/track/mirror.hpp"

namespace shapelang::vision::track {
namespace {

using testing::ElementsAre;
using testing::Field;

Reading sum_of(const std::vector<Reading>& readings, const std::vector<float>& clarities = {}) {
  std::deque<Look> looks;
  for (std::size_t index = 0; index < readings.size(); ++index) {
    looks.push_back({{}, readings[index], 0, clarities.empty() ? 1 : clarities[index]});
  }
  return tally(looks, 0);
}

TEST(Tally, IsRightWhereNoOneFrameIs) {
  const Reading sum = sum_of({cards_of("7 + 3 | 4 PRINT"), cards_of("2 * 3 | 4 PRINT"), cards_of("2 + _ | 4 PRINT"),
                              cards_of("2 + 3 | _ PRINT"), cards_of("2 + 3 ; | 4 PRINT")});
  EXPECT_EQ(sum.program, "2 + 3\n4 PRINT");
  EXPECT_EQ(sum.status, Status::Ok);
}

TEST(Tally, DoesNotMakeADoubtSureByRepeatingIt) {
  const Reading sum = sum_of(std::vector(12, doubting(cards_of("2 + 3"), 1, "*", 0.75)));
  EXPECT_THAT(sum.doubts, ElementsAre(Field(&Doubt::figure, 1U)));
  EXPECT_NEAR(sum.figures[1].confidence, 0.75, 1e-6);
  EXPECT_EQ(sum.figures[1].alternatives.at(0).token, "*");
}

TEST(Tally, DoubtsWhatSureFramesDisagreeOn) {
  const Reading plus = cards_of("2 + 3");
  const Reading token = sum_of({plus, plus, plus, cards_of("2 * 3"), cards_of("2 * 3")});
  EXPECT_THAT(token.doubts, ElementsAre(Field(&Doubt::figure, 1U)));

  const Reading presence = sum_of({plus, plus, plus, cards_of("2 + 3 4"), cards_of("2 + 3 4")});
  EXPECT_THAT(presence.doubts, ElementsAre(Field(&Doubt::figure, 3U)));
  EXPECT_EQ(presence.figures[3].alternatives.at(0).token, kNoToken);

  Reading apart = cards_of("1 2");
  apart.figures[1].apart = true;
  EXPECT_EQ(sum_of({apart, cards_of("1 2")}).status, Status::Unsure);
}

TEST(Tally, TrustsAClearFrameOverBlurredOnes) {
  const Reading wrong = cards_of("2 + 8");
  const Reading sum = sum_of({wrong, wrong, cards_of("2 + 3"), wrong}, {0.4F, 0.4F, 1, 0.4F});
  EXPECT_EQ(sum.program, "2 + 3");
  EXPECT_EQ(sum.status, Status::Ok);
}

TEST(Tally, KeepsADoubtAboutThePageThatMostFramesHave) {
  const Reading sure = cards_of("2 + 3");
  Reading grey = sure;
  grey.doubts = {{Doubt::Kind::NeedsColor, {}}};
  EXPECT_THAT(sum_of({grey, grey, sure}).doubts, ElementsAre(Field(&Doubt::kind, Doubt::Kind::NeedsColor)));
  EXPECT_EQ(sum_of({grey, sure, sure}).status, Status::Ok);
}

TEST(Tally, DoubtsWhetherWholeNumbersJoin) {
  Reading apart = cards_of("10 25");
  apart.figures[1].apart = true;
  EXPECT_EQ(sum_of({apart, cards_of("10 25")}).status, Status::Unsure);
}

TEST(Tally, KeepsWhatMostFramesIgnore) {
  const Reading clean = cards_of("2 + 3");
  const Reading longer = cards_of("2 + 3 4");
  Reading crossed = clean;
  crossed.ignored = {{longer.figures[3].box, Ignored::Reason::RubbedOut}};
  const Reading sum = sum_of({crossed, crossed, clean});
  ASSERT_EQ(sum.ignored.size(), 1);
  EXPECT_EQ(sum.ignored[0].box, longer.figures[3].box);
  EXPECT_EQ(sum.ignored[0].reason, Ignored::Reason::RubbedOut);
  EXPECT_TRUE(sum_of({crossed, clean, clean}).ignored.empty());

  const Reading disputed = sum_of({crossed, crossed, crossed, longer, longer});
  EXPECT_THAT(disputed.doubts, ElementsAre(Field(&Doubt::figure, 3U)));
  EXPECT_TRUE(disputed.ignored.empty());
}

TEST(Tally, CountsAFrameThatDisagreesAsRisk) {
  Reading plus = cards_of("2 + 3");
  plus.risk = 0.02;
  EXPECT_NEAR(sum_of({plus, plus}).risk, 0.02, 1e-6);
  EXPECT_NEAR(sum_of({plus, plus, plus, cards_of("2 * 3")}).risk, 0.265, 1e-6);
}

Reading as_flipped(Reading reading) {
  reading.mirrored = true;
  return reading;
}

Reading with_glyphs(Reading reading, double confidence) {
  for (Figure& figure : reading.figures) {
    figure.glyph = figure.token;
    figure.shape = find_design(figure.token, Alphabet::Inscribed)->shape;
    figure.confidence = confidence;
  }
  return reading;
}

TEST(MirrorJudge, TakesTheSideWhoseGlyphsAreSurerAndRemembersIt) {
  MirrorJudge judge(Mirror::Detect);
  judge.weigh(with_glyphs(cards_of("2 + 7"), 0.97), as_flipped(with_glyphs(cards_of("7 + 5"), 1)));
  EXPECT_TRUE(judge.is_mirrored());
  judge.keep();
  judge.weigh(cards_of("8 / 7"), as_flipped(cards_of("7 / 8")));
  EXPECT_TRUE(judge.is_mirrored());
  EXPECT_FALSE(judge.is_unclear());
}

TEST(MirrorJudge, FollowsAReaderThatFindsTheSideItself) {
  const Reading reading = cards_of("2 + 7");
  MirrorJudge judge(Mirror::Detect);
  judge.weigh(as_flipped(reading), as_flipped(reading));
  EXPECT_TRUE(judge.is_mirrored());
  EXPECT_FALSE(judge.wants_evidence());
  judge.keep();
  judge.weigh(reading, reading);
  EXPECT_FALSE(judge.is_mirrored());
}

TEST(MirrorJudge, DoesNotMendAPupilsMistakeByFlippingIt) {
  MirrorJudge judge(Mirror::Detect);
  judge.weigh(cards_of("3 -"), as_flipped(cards_of("- 3")));
  EXPECT_FALSE(judge.is_mirrored());
  EXPECT_FALSE(judge.is_unclear());
}

TEST(MirrorJudge, SaysSoWhenTheGlyphsOnlyHint) {
  MirrorJudge judge(Mirror::Detect);
  judge.weigh(with_glyphs(cards_of("1 - 8"), 0.9989), as_flipped(with_glyphs(cards_of("8 - 1"), 1)));
  EXPECT_TRUE(judge.is_unclear());
}

}  // namespace
}  // namespace shapelang::vision::track
