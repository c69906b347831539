#include "datasets/generator/presences.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "datasets/generator/mixes.hpp"
#include "vision/layout/presence_features.hpp"
#include "vision/pipeline/inspection.hpp"

namespace shapelang::datasets {
namespace {

using Kind = Truth::Kind;

/// In the order of `vision::kPresenceNames`.
enum Label : std::uint8_t { Figure, TakenBack, Writing, Nothing };

/// Only the first mark on a figure is that figure. `taken` has those that an earlier mark has claimed.
Label label_of(const cv::Rect2f& box, const Page& page, std::set<const Truth*>& taken) {
  const auto fit = [&](const Truth& truth) { return vision::overlap(box, truth.box); };
  const auto best = std::ranges::max_element(page.truths, {}, fit);
  if (best == page.truths.end() || best->kind == Kind::Clutter) return Nothing;
  if (best->kind == Kind::Writing || best->kind == Kind::Unreadable)
    return vision::share_inside(box, best->box) > 0.4F || fit(*best) > 0.3F ? Writing : Nothing;
  const bool is_thin = std::min(best->box.width, best->box.height) < 0.45F * vision::long_side(best->box);
  if (fit(*best) < (is_thin ? 0.22F : 0.36F) || !taken.insert(&*best).second) return Nothing;
  return best->kind == Kind::Figure ? Figure : TakenBack;
}

}  // namespace

Page make_presence_page(const Materials& materials, Random& random) {
  if (random.chance(0.12F)) return make_page_without_program(random.log_between(50, 100), materials, random);
  PageOptions options = pupils_page_options(random);
  options.margin = random.log_between(0.4F, 2);
  options.stray_marks = random.chance(0.2F) ? 0.06F : 0;
  options.wide_gaps = random.chance(0.2F) ? random.between(0.1F, 1) : 0;
  options.habits.erase(Habit::Askew);  // The reader has set the page level by then.
  if (options.tool == Tool::Printer && random.chance(0.3F)) options.habits.insert(Habit::Cards);
  if (options.tool == Tool::Hand && random.chance(0.25F))
    options.habits.insert(random.one_of({Habit::CrossedOut, Habit::RubbedOut, Habit::StruckRow, Habit::Touching}));
  // Where each figure has its own pen, a pale one has not been rubbed out.
  if (options.tool == Tool::Hand && options.alphabet == vision::Alphabet::Inscribed && options.habits.empty() &&
      random.chance(0.4F))
    options.habits.insert(Habit::ManyHands);
  if (options.tool == Tool::Hand && random.chance(0.06F)) options.habits.insert(Habit::RowNumbers);
  Rows rows = random.chance(0.8F) ? random_program(options.alphabet, random) : random_figures(options.alphabet, random);
  if (random.chance(0.3F)) add_easily_lost(rows, random);
  if (random.chance(0.15F)) shorten(rows, 3, 1, 3, random);
  if (options.alphabet == vision::Alphabet::Plain && random.chance(0.2F)) spread_out(options, rows, random);
  add_doubtful_work(options, rows, random);
  vary_layout(options, rows, random);
  return make_page(rows, options, materials, random);
}

void write_presences(std::ostream& stream, const Page& page, vision::Detector& detector, vision::Classifier& classifier,
                     Random& random) {
  // The reader's first look is at the page as it lies.
  const vision::Pose pose = vision::Pose::at(random.chance(0.06F) ? random.integer(1, vision::Pose::kCount - 1) : 0);
  const std::vector<vision::Mark> marks = inspect(segment(page.picture, detector), pose, std::identity(), classifier);
  const std::vector<std::vector<float>> features = presence_features(marks);
  std::set<const Truth*> taken;
  auto line = nlohmann::json::array();
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (features[i].empty()) continue;
    line.push_back(
        {{"is", vision::kPresenceNames.at(label_of(marks[i].shown, page, taken))}, {"features", features[i]}});
  }
  stream << line << '\n';
}

}  // namespace shapelang::datasets
