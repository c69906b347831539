#include "vision/layout/presence_features.hpp"

#include <cmath>

#include "vision/image/quantile.hpp"
#include "vision/reading.hpp"

// Lengths are in figure sizes. The numbers here only keep each feature near unit size, and a change to any of them
// needs the network trained again.
namespace shapelang::vision {
namespace {

using Features = std::vector<float>;

constexpr float kFarthest = 5;

void add(Features& features, std::initializer_list<float> values) { features.insert(features.end(), values); }

float log_of(float probability) { return std::log(probability + 1e-4F) / 4; }

float log_ratio(float a, float b) { return std::log(std::clamp((a + 1e-3F) / (b + 1e-3F), 0.05F, 5.0F)); }

float log_count(float count) { return std::log1p(std::min(count, 12.0F)); }

float chance_of(const Evidence& seen, const std::string& token) {
  const auto found = seen.tokens.find(token);
  return found == seen.tokens.end() ? 0 : found->second * seen.is(Content::Inscribed);
}

/// In pixels.
float blur_of(const Mark& mark) { return mark.evidence.geometry.blur * mark.evidence.geometry.pixels; }

void add_look(Features& features, const Mark& mark) {
  const Evidence& seen = mark.evidence;
  const Presence& alone = mark.presence;
  add(features, {log_of(alone.figure), log_of(alone.taken_back), log_of(alone.writing), log_of(alone.nothing)});
  for (const float content : seen.content) add(features, {log_of(content)});
  add(features, {mark.found.figure_score, mark.found.taken_back_score, mark.found.writing_score,
                 mark.has_program_ink ? 1.0F : 0, overlap(seen.box, mark.found.box)});
  add(features, {seen.token_clarity(), log_of(1 - std::min(seen.token_clarity(), 1.0F)), seen.has_enclosed_glyph(),
                 chance_of(seen, std::string(kUnknownToken)), chance_of(seen, ";"),
                 chance_of(seen, "(") + chance_of(seen, ")"), chance_of(seen, "X") + chance_of(seen, "*")});
  for (const Shape shape : {Shape::None, Shape::Bar, Shape::UprightBar, Shape::Circle, Shape::Triangle})
    add(features, {seen.has(shape)});
  add(features, {std::ranges::max(seen.shape), seen.filled[1], seen.has(Color::Black), seen.has(Color::Purple),
                 seen.geometry.closure * seen.is(Content::Plain)});
}

class Surroundings {
 public:
  explicit Surroundings(std::span<const Mark> marks) : marks_(marks), unit_(usual_size(marks)) {
    std::vector<float> strengths;
    std::vector<float> blurs;
    for (const Mark& mark : marks) {
      if (!mark.is_figure()) continue;
      strengths.push_back(mark.evidence.geometry.strength);
      blurs.push_back(blur_of(mark));
    }
    strength_ = quantile(strengths, 0.6F);
    blur_ = median(blurs);
    strength_spread_ = log_ratio(quantile(strengths, 0.85F), quantile(strengths, 0.25F));
    blur_spread_ = log_ratio(quantile(blurs, 0.85F), quantile(blurs, 0.25F));
  }

  [[nodiscard]] Features features_of(const Mark& mark) const {
    const float unit = unit_ > 0 ? unit_ : mark.size();
    const float strength = mark.evidence.geometry.strength;
    Features features;
    add_look(features, mark);
    add(features, {log_ratio(mark.box.width, unit), log_ratio(mark.box.height, unit),
                   strength_ > 0 ? log_ratio(strength, strength_) : 0});
    for (const cv::Point2f way : {cv::Point2f(-1, 0), {1, 0}, {0, -1}, {0, 1}})
      add_neighbour(features, mark, way, unit);
    add_rivals(features, mark);
    add_others(features, mark, unit);
    // Where the pens differ from figure to figure, a pale or soft one need not have been rubbed out.
    add(features, {strength, blur_ > 0 ? log_ratio(blur_of(mark), blur_) : 0, 2 * strength_spread_, 2 * blur_spread_});
    return features;
  }

 private:
  /// The nearest figure that lies this way, and about in line.
  void add_neighbour(Features& features, const Mark& mark, cv::Point2f way, float unit) const {
    const Mark* nearest = nullptr;
    float gap = kFarthest;
    float aside = 1;
    for (const Mark& other : marks_) {
      const cv::Point2f step = (centre_of(other.box) - centre_of(mark.box)) / unit;
      const auto across = static_cast<float>(std::abs(step.cross(way)));
      const float between = gap_between(mark.box, other.box) / unit;
      if (!other.was_drawn() || step.dot(way) <= across || across > 1 || between + across >= gap + aside) continue;
      std::tie(nearest, gap, aside) = std::tuple(&other, between, across);
    }
    add(features, {std::log(std::max(gap, -0.4F) + 0.6F), aside});
    if (nearest == nullptr) {
      add(features, {0, 0, 0, 0});
      return;
    }
    add(features, {1, nearest->evidence.has_enclosed_glyph(), nearest->found.drawn_score(),
                   log_ratio(nearest->box.width, nearest->box.height)});
  }

  /// How much of its ink the likelier marks, which come before it, may have a claim to.
  void add_rivals(Features& features, const Mark& mark) const {
    float inside = 0;
    float around = 0;
    for (const Mark& other : marks_.first(&mark - marks_.data())) {
      inside = std::max(inside, share_inside(mark.box, other.box));
      around = std::max(around, share_inside(other.box, mark.box));
    }
    add(features, {inside, around});
  }

  void add_others(Features& features, const Mark& mark, float unit) const {
    float nearest = kFarthest;
    float drawn = 0;
    float glyphs = 0;
    float plain = 0;
    float scores = 0;
    float in_row = 0;
    float words = 0;
    float words_near = 0;
    float doubtful_near = 0;
    for (const Mark& other : marks_) {
      if (&other == &mark) continue;
      const float gap = gap_between(mark.box, other.box) / unit;
      const float nearness = std::exp(-std::max(gap, 0.0F));
      words += other.presence.writing;
      words_near += other.presence.writing * nearness;
      doubtful_near += other.presence.nothing * nearness;
      if (!other.was_drawn()) continue;
      nearest = std::min(nearest, gap);
      drawn += 1;
      glyphs += other.evidence.has_enclosed_glyph();
      plain += other.evidence.is(Content::Plain);
      scores += other.found.drawn_score();
      in_row += std::abs(centre_of(other.box).y - centre_of(mark.box).y) < unit / 2 ? other.found.drawn_score() : 0;
    }
    add(features,
        {std::max(nearest, 0.0F) / 2, log_count(drawn), glyphs / (drawn + 1), plain / (drawn + 1), scores / (drawn + 1),
         log_count(in_row), log_count(words / 4), log_count(words_near), log_count(doubtful_near)});
  }

  std::span<const Mark> marks_;
  float unit_;
  float strength_ = 0;
  float blur_ = 0;
  float strength_spread_ = 0;
  float blur_spread_ = 0;
};

}  // namespace

std::vector<Features> presence_features(std::span<const Mark> marks) {
  const Surroundings surroundings(marks);
  std::vector<Features> all;
  for (const Mark& mark : marks) all.push_back(mark.evidence.box.empty() ? Features() : surroundings.features_of(mark));
  return all;
}

}  // namespace shapelang::vision
