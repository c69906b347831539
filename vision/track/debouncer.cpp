#include "vision/track/debouncer.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>
#include <utility>

#include "vision/track/follower.hpp"
#include "vision/track/obstruction.hpp"

namespace shapelang::vision::track {
namespace {

using Kind = Doubt::Kind;

// Shares of the clarity of the picture in which the last program was read.
constexpr float kMuchWorse = 0.5F;
constexpr float kWorse = 0.72F;
constexpr float kMuchBetter = 1.25F;
constexpr double kWhitest = 250;
constexpr float kSamePixels = 0.7F;  // Of the figures: if these are found again, it is the same page however it reads.
constexpr double kLeastDoubtSeconds = 0.25;  // A doubt that goes sooner was only a page on its way.
constexpr double kLeastMeanConfidence = 0.6;

/// Where the paper is as white as the camera can tell, faint ink is white too.
bool is_overexposed(const Shot& shot, const Look& page) {
  const std::vector<cv::Rect2f> boxes = page.boxes();
  const Grid grid(grown(union_of(boxes), 0.3F * page.unit()), page.unit(), 16);
  cv::Mat1b grey;
  cv::cvtColor(shot.crop(grid), grey, cv::COLOR_BGR2GRAY);
  cv::dilate(grey, grey, cv::Mat1b(5, 5, 1));  // The paper, without the strokes.
  return cv::countNonZero(grey > kWhitest) > 0.25 * static_cast<double>(grey.total());
}

/// As opposed to the odd shapes that any room has.
bool looks_like_a_program(const Reading& reading) {
  if (has_doubt(reading, Kind::TooManyFigures)) return true;
  double sum = 0;
  for (const Figure& figure : reading.figures) sum += figure.token == kUnknownToken ? 0 : figure.confidence;
  return reading.figures.size() > 1 && sum > kLeastMeanConfidence * static_cast<double>(reading.figures.size());
}

void add_page_doubt(Reading& reading, Kind kind) {
  if (!has_doubt(reading, kind)) reading.doubts.push_back({kind, {}});
  reading.status = Status::Unsure;
}

}  // namespace

void Debouncer::move(const Motion& step) {
  const auto carry = [&](Look& look) { look.shot.to_now = look.shot.to_now.then(step); };
  if (last_) carry(*last_);
  if (fullest_) carry(*fullest_);
  if (pending_) carry(pending_->latest.look);
}

void Debouncer::notice(const Look& look) {
  // Steps add up their errors, so the last program is found afresh each time.
  if (const std::optional<Lock> lock = last_ ? find_again(*last_, look) : std::nullopt) {
    last_->shot.to_now = last_->shot.to_now.then(lock->step);
  }
  const auto sure_figures = [](const Look& one) {
    return std::ranges::count_if(one.reading.figures, [](const Figure& figure) { return figure.confidence > 0.9; });
  };
  if (!fullest_ || sure_figures(look) > sure_figures(*fullest_) ||
      (!look.reading.figures.empty() && !difference_between(*fullest_, look.reading).same_page)) {
    fullest_ = look;
  }
}

void Debouncer::unsettle() {
  insisting_ = false;
  drop_passing_doubt();
}

void Debouncer::drop_passing_doubt() {
  if (pending_ && (pending_->is_passing || pending_->seconds() < kLeastDoubtSeconds)) pending_.reset();
}

Phase Debouncer::decide(StillPage& present, std::vector<Verdict>& verdicts) {
  Reading& reading = present.look.reading;
  if (insisting_ && std::erase_if(reading.doubts, [](const Doubt& doubt) { return doubt.kind == Kind::Hidden; }) > 0)
    spell_out(reading);
  if (reading.status == Status::Empty) {
    unsettle();
    if (std::optional<Verdict> unsure = finish()) verdicts.push_back(*std::move(unsure));
    return Phase::Empty;
  }
  if (const std::optional<Phase> phase = last_ ? compare_with(*last_, present) : std::nullopt) {
    if (*phase == Phase::Settled) pending_.reset();
    insisting_ = false;
    return *phase;
  }
  if (pending_ && !reading.figures.empty() && !difference_between(pending_->latest.look, reading).same_page) {
    drop_passing_doubt();
    if (std::optional<Verdict> unsure = finish()) verdicts.push_back(*std::move(unsure));
  }
  if (const std::optional<Phase> phase = fullest_ ? obstruction(*fullest_, present.look) : std::nullopt) return *phase;
  if (const std::optional<Phase> phase = suspicion(present)) {
    StillPage suspect = present;
    if (!has_doubt(reading, Kind::Hidden)) add_page_doubt(suspect.look.reading, Kind::CutOff);
    hold(suspect, true, verdicts);
    suspected_at_ = present.look.seconds;
    return *phase;
  }
  // The suspicion ends as the page starts to move on, which is before the rest of it has been read.
  const bool was_just_suspected =
      suspected_at_ && std::abs(present.look.seconds - *suspected_at_) < options_.hold_seconds;
  if (was_just_suspected && !insisting_) return Phase::Settling;

  insisting_ = false;
  const bool is_passing = has_doubt(reading, Kind::CutOff) || has_doubt(reading, Kind::Blurred);
  if (reading.status == Status::Unsure && (is_passing || !options_.best_guess || !looks_like_a_program(reading))) {
    return hold(present, is_passing, verdicts);
  }
  verdicts.push_back(settle(present));
  return Phase::Settled;
}

std::optional<Verdict> Debouncer::finish() {
  const std::optional<Pending> pending = std::exchange(pending_, std::nullopt);
  if (!pending || pending->seconds() < kLeastDoubtSeconds) return std::nullopt;
  return settle(pending->latest);
}

std::optional<Reading> Debouncer::settled_in(const Reading& reading) const {
  if (!last_ || !difference_between(*last_, reading).same_page) return std::nullopt;
  return last_->reading_now();
}

std::optional<Phase> Debouncer::obstruction(const Look& before, const Look& now) const {
  const Difference difference = difference_between(before, now.reading);
  if (insisting_ || !difference.same_page) return std::nullopt;
  if (has_slid_out(now.shot, difference)) return Phase::PartlyOut;
  if (is_covered(before, now.shot, now.reading, difference)) return Phase::Covered;
  return std::nullopt;
}

std::optional<Phase> Debouncer::suspicion(const StillPage& present) const {
  const Look& look = present.look;
  // The reader's own doubt outlasts any patience.
  if (has_doubt(look.reading, Kind::Hidden) && !options_.best_guess && looks_like_a_program(look.reading))
    return Phase::Covered;
  if (insisting_ || look.reading.figures.empty() || present.unchanged_seconds > options_.patience_seconds) {
    return std::nullopt;
  }
  if (seems_half_in(look.shot, look.reading, present.displacement)) return Phase::PartlyOut;
  if (seems_under_a_hand(look.shot, look.reading)) return Phase::Covered;
  return std::nullopt;
}

/// None if the page is to be taken for a new program.
std::optional<Phase> Debouncer::compare_with(Look& last, StillPage& present) {
  Look& look = present.look;
  const bool is_sure = look.reading.status == Status::Ok;
  const bool was_run = last.reading.status == Status::Ok || options_.best_guess;
  const Phase as_before = was_run ? Phase::Settled : Phase::Unsure;
  if (is_sure && !was_run) return obstruction(last, look);

  const Difference difference = difference_between(last, look.reading);
  const bool same_text = look.reading.program == last.reading.program;
  if (same_text && (is_sure || !was_run || options_.best_guess)) {
    // The same program on another sheet, or with its cards nudged, is remembered as it lies now.
    const bool is_clearer = look.clarity > kMuchBetter * last.clarity && !is_overexposed(look.shot, last);
    if (is_clearer || !difference.gone.empty()) last = look;
    return as_before;
  }
  const std::optional<Lock> lock = is_sure || difference.same_page ? std::nullopt : follow(last, look.shot);
  if (!difference.same_page && (!lock || lock->share < kSamePixels)) {
    return same_text ? std::optional(Phase::Unsure) : std::nullopt;
  }
  if (const std::optional<Phase> phase = obstruction(last, look)) return phase;

  switch (weigh_ink(last, present, difference)) {
    case Ink::Same:
      return as_before;
    case Ink::TooPoorToTell:
      add_page_doubt(look.reading, Kind::Blurred);
      return Phase::Unsure;
    case Ink::New:
      break;
  }
  return same_text ? std::optional(Phase::Unsure) : std::nullopt;
}

/// For the last program's page, when it reads otherwise than it did.
Debouncer::Ink Debouncer::weigh_ink(const Look& last, const StillPage& present, const Difference& difference) const {
  const Look& look = present.look;
  const bool is_sure = look.reading.status == Status::Ok;
  if (is_sure && insisting_) return Ink::New;
  const auto has_changed = [&](std::span<const cv::Rect2f> boxes, Change least) {
    return ink_changed(last, look.shot, boxes, least);
  };
  const std::vector<cv::Rect2f> witnesses = difference.kept.empty() ? last.boxes() : difference.kept;
  const float clarity = clarity_of(look.shot, witnesses) / clarity_of(last.shot, witnesses);
  const bool has_glare = is_overexposed(look.shot, last) && !is_overexposed(last.shot, last);
  const std::vector<cv::Rect2f> altered = difference.altered();
  if (has_glare || clarity < kWorse) {
    if (!has_changed(altered, Change::Plain)) return Ink::Same;
    const bool may_have_faded =
        has_glare ? !has_changed(difference.fresh, Change::Darker) : !difference.gone.empty() && clarity < kMuchWorse;
    return is_sure && !may_have_faded ? Ink::New : Ink::TooPoorToTell;
  }
  const bool is_subtle = !altered.empty() && look.reading.program != last.reading.program;
  if (has_changed(altered.empty() ? difference.kept : altered, is_subtle ? Change::Slight : Change::Plain))
    return Ink::New;
  // The same ink, read otherwise. Only a better picture, or a long time, outweighs the first reading.
  const bool prevails = clarity > kMuchBetter || present.unchanged_seconds > options_.patience_seconds;
  return is_sure && prevails ? Ink::New : Ink::Same;
}

Phase Debouncer::hold(const StillPage& present, bool is_passing, std::vector<Verdict>& verdicts) {
  if (!looks_like_a_program(present.look.reading)) return Phase::Unsure;
  const bool goes_on = pending_ && pending_->is_passing == is_passing;
  pending_ = Pending{present, goes_on ? pending_->since : present.look.seconds, is_passing};
  if (!is_passing && pending_->seconds() + options_.hold_seconds >= options_.patience_seconds) {
    verdicts.push_back(settle(present));
  }
  return Phase::Unsure;
}

Verdict Debouncer::settle(const StillPage& present) {
  last_ = present.look;
  fullest_.reset();
  pending_.reset();
  return {present.look.reading, present.frame, present.look.reading.mirrored, present.mirror_unclear};
}

}  // namespace shapelang::vision::track
