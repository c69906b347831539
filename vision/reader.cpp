#include "vision/reader.hpp"

#include <numeric>
#include <opencv2/imgproc.hpp>
#include <stdexcept>

#include "vision/boxes.hpp"
#include "vision/layout/orientation.hpp"
#include "vision/layout/page.hpp"
#include "vision/layout/presence.hpp"
#include "vision/networks.hpp"
#include "vision/segment/levelled.hpp"
#include "vision/stages.hpp"

namespace shapelang::vision {
namespace {

constexpr double kMostSkewDegrees = 13;  // The networks were trained on up to about this much.
constexpr double kClearTurnMargin = 1.4;

cv::Mat3b as_color(const cv::Mat& picture) {
  if (picture.empty()) throw std::invalid_argument("the picture is empty");
  if (picture.type() == CV_8UC3) return picture;
  if (picture.type() != CV_8UC1) throw std::invalid_argument("the picture must be 8-bit BGR or grey");
  cv::Mat3b color;
  cv::cvtColor(picture, color, cv::COLOR_GRAY2BGR);
  return color;
}

bool has_doubt(const Reading& reading, Doubt::Kind kind) {
  return std::ranges::find(reading.doubts, kind, &Doubt::kind) != reading.doubts.end();
}

/// One picture on its way from pixels to a reading.
class Pass {
 public:
  Pass(cv::Mat3b picture, Detector& detector, Classifier& classifier, const ReadOptions& options, StageLog& log)
      : picture_(std::move(picture)),
        detector_(detector),
        classifier_(classifier),
        options_(options),
        log_(log),
        found_(segment(picture_, detector)) {
    log_.segmented(found_);
    const auto is_likely = [](const Candidate& candidate) { return candidate.figure_score > 0.5F; };
    too_many_ = static_cast<std::size_t>(std::ranges::count_if(found_.candidates, is_likely)) > options.max_figures;
    if (!too_many_) marks_ = look(0);
    log_.classified(picture_, found_.view, marks_);
  }

  [[nodiscard]] double skew() const { return skew_degrees(marks_); }
  [[nodiscard]] double tilt_that_shows_more() const { return vision::tilt_that_shows_more(found_, detector_); }

  Reading read() {
    Reading reading = read_best_way_up();
    if (too_many_ || reading.figures.size() > options_.max_figures) {
      reading = {};
      reading.doubts.push_back({Doubt::Kind::TooManyFigures, {}});
    }
    spell_out(reading);
    log_.decoded(picture_, reading);
    return reading;
  }

 private:
  std::vector<Mark> look(int quarter_turns) {
    std::vector<Mark> marks;
    for (const Candidate& candidate :
         quarter_turns == 0 ? found_.candidates : candidates_when_turned(found_.view, quarter_turns, detector_)) {
      // The best come first, and a piece of a figure that is beyond doubt is not worth a look.
      const auto holds_it = [&](const Mark& whole) {
        return whole.presence > 0.99F && whole.found.figure_score > candidate.figure_score + 0.15F &&
               share_inside(candidate.box, whole.found.box) > 0.7F;
      };
      if (std::ranges::any_of(marks, holds_it)) continue;
      Mark& mark = marks.emplace_back(Mark{candidate, turned(candidate.box, quarter_turns), {}});
      mark.evidence.content[kWritingClass] = 1;
      if (candidate.figure_score >= kLeastFigureScore) classify(mark, quarter_turns);
    }
    // Writing and leftover ink are looked at only where they stand among figures.
    const float unit = usual_size(marks);
    for (Mark& mark : marks) {
      if (mark.found.figure_score >= kLeastFigureScore || long_side(mark.box) < 0.4F * unit) continue;
      const Mark* nearest = nearest_figure(mark, marks);
      if (nearest == nullptr) break;
      const float gap = gap_between(mark.box, nearest->box) / unit;
      // The next figure along may show only a sliver. The classifier would call that nothing, so it stays unreadable.
      const bool is_sliver = gap < 0.55F && clearance(mark.found.box, picture_.size()) < 0.04F * unit;
      if (gap < 2.2F && !is_sliver) classify(mark, quarter_turns);
    }
    weigh_presence(marks);
    return marks;
  }

  void classify(Mark& mark, int quarter_turns) {
    mark.evidence = classifier_.classify(picture_, found_.view.paper, mark.found.box, quarter_turns);
    mark.presence = presence_alone(mark);
  }

  PageReading read_turned(int quarter_turns) {
    PageReading page = read_marks(quarter_turns == 0 ? marks_ : look(quarter_turns), picture_.size(),
                                  options_.separate_digits, options_.preset_variables);
    page.reading.quarter_turns = quarter_turns;
    return page;
  }

  /// Tries the turns from the likeliest, for as long as one could still come close to the best.
  Reading read_best_way_up() {
    const std::array<double, 4> costs = turn_costs(marks_);
    std::array turns{0, 1, 2, 3};
    std::ranges::stable_sort(turns, {}, [&](int turn) { return costs.at(turn); });
    std::vector<PageReading> pages;
    for (const int turn : turns) {
      if (!pages.empty() && costs.at(turn) > pages.front().cost + kClearTurnMargin) break;
      PageReading page = read_turned(turn);
      // With no figures, or no colours to tell their tokens, the grammar has nothing to go by.
      if (pages.empty() && page.reading.figures.empty()) return page.reading;
      if (pages.empty() && has_doubt(page.reading, Doubt::Kind::NeedsColor) && !has_glyphs())
        return read_turned(0).reading;
      if (page.reading.figures.empty()) continue;
      page.cost += costs.at(turn);
      pages.insert(std::ranges::upper_bound(pages, page.cost, {}, &PageReading::cost), std::move(page));
    }
    Reading& best = pages.front().reading;
    const auto is_close_rival = [&](const PageReading& page) {
      return page.cost < pages.front().cost + kClearTurnMargin && page.reading.program != best.program;
    };
    if (std::ranges::any_of(pages, is_close_rival)) best.doubts.push_back({Doubt::Kind::WhichWayUp, {}});
    return best;
  }

  [[nodiscard]] bool has_glyphs() const {
    return std::ranges::any_of(marks_,
                               [](const Mark& mark) { return mark.is_figure() && mark.evidence.has_glyph() > 0.5F; });
  }

  cv::Mat3b picture_;
  Detector& detector_;
  Classifier& classifier_;
  const ReadOptions& options_;
  StageLog& log_;
  Segmentation found_;
  std::vector<Mark> marks_;
  bool too_many_ = false;
};

}  // namespace

struct Reader::Stages {
  Detector detector{detector_weights()};
  Classifier classifier{classifier_weights()};
};

Reader::Reader() : stages_(std::make_unique<Stages>()) {}
Reader::~Reader() = default;
Reader::Reader(Reader&& other) noexcept = default;
Reader& Reader::operator=(Reader&& other) noexcept = default;

Reading Reader::read(const cv::Mat& picture, const ReadOptions& options) {
  const cv::Mat3b color = as_color(picture);
  StageLog log(options.on_stage);
  Pass pass(color, stages_->detector, stages_->classifier, options, log);
  double degrees = pass.skew();
  if (std::abs(degrees) <= kMostSkewDegrees) {
    Reading reading = pass.read();
    if (reading.status != Status::Unsure) return reading;
    // A steep tilt can hide so many figures that the rest do not show it.
    degrees = pass.tilt_that_shows_more();
    if (degrees == 0) return reading;
    degrees += Pass(Levelled(color, degrees).picture(), stages_->detector, stages_->classifier, options, log).skew();
  }
  const Levelled levelled(color, degrees);
  Reading reading = Pass(levelled.picture(), stages_->detector, stages_->classifier, options, log).read();
  for (Figure& figure : reading.figures) figure.box = levelled.in_original(figure.box);
  return reading;
}

}  // namespace shapelang::vision
