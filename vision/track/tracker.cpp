#include "vision/track/tracker.hpp"

#include <algorithm>
#include <deque>
#include <limits>
#include <opencv2/core.hpp>
#include <utility>

#include "vision/track/debouncer.hpp"
#include "vision/track/follower.hpp"
#include "vision/track/mirror.hpp"
#include "vision/track/stillness.hpp"
#include "vision/track/tally.hpp"

namespace shapelang::vision {
namespace {

using namespace track;

constexpr double kLongAgo = -std::numeric_limits<double>::infinity();
constexpr double kClockSlack = 0.004;      // Seconds. A video's times are rounded to milliseconds.
constexpr double kMemorySeconds = 1.2;     // Older looks leave the tally.
constexpr std::size_t kFewestLooks = 2;    // However slowly the frames come, no one of them decides alone.
constexpr double kAgreeingShare = 0.6;     // Of the hold: for so long the looks must have been of the same ink.
constexpr double kLongestJolt = 0.09;      // Seconds. A page that is lost for no longer was only smeared by a knock.
constexpr float kPoorClarity = 0.75F;      // Of the key's.
constexpr double kLongestPoorSpell = 0.5;  // Seconds. After that, poor is the new normal.

}  // namespace

class Tracker::State {
 public:
  State(Read read, const TrackOptions& options)
      : read_(std::move(read)), options_(options), mirror_(options.mirror), stillness_(options), debouncer_(options) {}

  Tracking see(const Frame& frame) {
    Shot shot(frame.pixels);
    if (key_ && (frame.seconds < seconds_ || shot.picture().size() != now_.picture().size())) key_.reset();
    if (!key_) found_at_ = glanced_at_ = frame.seconds;
    now_ = std::move(shot);
    seconds_ = frame.seconds;

    follow_page();
    const bool was_still = is_still_;
    const bool looked = is_time_to_look();
    if (looked) take_look();
    is_still_ = is_still();

    Tracking tracking;
    if (is_still_ && (looked || !was_still)) {
      judge(frame.index, tracking.verdicts);
    } else if (!is_still_) {
      if (looked) show(tally(looks_, kLongAgo));
      phase_ = shown_.reading.status == Status::Empty ? Phase::Empty : Phase::Settling;
      debouncer_.unsettle();
    }
    tracking.phase = phase_;
    tracking.reading = shown_.reading_now();
    tracking.settled = debouncer_.settled_in(tracking.reading);
    if (phase_ == Phase::Settled && tracking.settled) tracking.reading = *tracking.settled;
    tracking.mirrored = mirror_.is_mirrored();
    tracking.mirror_unclear = mirror_.is_unclear();
    return tracking;
  }

  Debouncer& debouncer() { return debouncer_; }

 private:
  void follow_page() {
    is_lost_ = false;
    if (!key_ || key_->reading.figures.empty()) return;
    std::optional<Lock> lock = follow(*key_, now_);
    if (!lock) lock = follow(*key_, now_, last_step_);
    is_lost_ = !lock;
    last_step_ = lock ? lock->step : Motion{};
    if (!lock) return;
    found_at_ = seconds_;

    const auto carry = [&](Look& look) { look.shot.to_now = look.shot.to_now.then(last_step_); };
    std::ranges::for_each(looks_, carry);
    carry(*key_);
    carry(shown_);
    debouncer_.move(last_step_);
    stillness_.see(now_, seconds_, *key_, last_step_);
    if (stillness_.is_travelling()) evidence_since_ = std::max(evidence_since_, seconds_ - options_.hold_seconds);
  }

  /// Reading takes most of the time, so it is done often only while a page is coming to rest.
  bool is_time_to_look() {
    if (!key_) return true;
    const auto has_passed = [&](double interval, double since) { return seconds_ - since + kClockSlack >= interval; };
    const double looked_at = looks_.back().seconds;
    if (is_lost_) return has_passed(kLongestJolt, found_at_) && has_passed(options_.busy_seconds, looked_at);
    if (!is_still_ && !key_->reading.figures.empty()) {
      const bool is_moving = stillness_.is_travelling() || still_since() == seconds_;
      return has_passed(is_moving ? options_.idle_seconds : options_.busy_seconds, looked_at);
    }
    if (!has_passed(options_.idle_seconds, glanced_at_) || !has_passed(options_.idle_seconds, looked_at)) return false;
    glanced_at_ = seconds_;
    const bool is_at_rest =
        phase_ == Phase::Empty || (phase_ == Phase::Settled && debouncer_.is_last_program(key_->reading));
    return !is_at_rest || has_passed(options_.rest_seconds, looked_at) || may_have_changed(*key_, now_);
  }

  /// Boxes are given in the frame as it came, so that nothing else need know of the mirror.
  Reading read(bool flipped) const {
    if (!flipped) return read_(now_.picture());
    cv::Mat picture;
    cv::flip(now_.picture(), picture, 1);
    Reading reading = read_(picture);
    for (Figure& figure : reading.figures) figure.box.x = picture.cols - figure.box.br().x;
    for (Ignored& mark : reading.ignored) mark.box.x = picture.cols - mark.box.br().x;
    reading.mirrored = !reading.mirrored;  // The reader may have flipped it back.
    return reading;
  }

  void take_look() {
    const bool was_mirrored = mirror_.is_mirrored();
    Look look{now_, read(was_mirrored), seconds_};
    const bool is_followed = key_ && !is_lost_ && !key_->reading.figures.empty();
    // A frame that the camera smeared says little, and is no sign that the page has changed.
    const float clarity = is_followed ? clarity_of(now_, key_->boxes()) : 0;
    const bool is_poor =
        is_followed && clarity < kPoorClarity * key_->clarity && seconds_ - key_->seconds < kLongestPoorSpell;
    if (!is_poor) {
      if (!key_ || notice_change(look, *key_)) mirror_.restart();
      if (mirror_.is_mirrored() != was_mirrored) look.reading = read(!was_mirrored);
      check_mirror(look);
    }
    look.clarity = is_poor || look.reading.figures.empty() ? clarity : clarity_of(now_, look.boxes());
    if (!key_) start_page();
    if (!is_poor) {
      debouncer_.notice(look);
      key_ = look;
    }
    look.shot.drop_pixels();
    looks_.push_back(std::move(look));
    const double memory = std::max(kMemorySeconds, options_.hold_seconds);
    while (looks_.size() > kFewestLooks && seconds_ - looks_.front().seconds > memory) looks_.pop_front();
  }

  bool notice_change(const Look& look, const Look& key) {
    const bool was_empty = key.reading.figures.empty();
    if (was_empty && look.reading.figures.empty()) return false;
    const Difference difference = difference_between(key, look.reading);
    const bool both_sure = key.reading.status == Status::Ok && look.reading.status == Status::Ok;
    const bool has_changed = is_lost_ || was_empty ||
                             ink_changed(key, now_, difference.altered(), both_sure ? Change::Slight : Change::Plain);
    if (!has_changed) return false;
    // A page that was lost and reads the same has jumped, and what was seen of it lies elsewhere now.
    const bool has_grown = !was_empty && 2 * difference.kept.size() >= key.reading.figures.size();
    if (is_lost_ || !(difference.same_page || has_grown)) start_page();
    evidence_since_ = changed_at_ = seconds_;
    return true;
  }

  void start_page() {
    looks_.clear();
    stillness_.restart(now_, seconds_);
    evidence_since_ = changed_at_ = seconds_;
    is_lost_ = false;
  }

  /// Reads the other side too, but only of a page that may be about to settle as something new.
  void check_mirror(Look& look) {
    const bool is_quiet = key_ && std::max(changed_at_, stillness_.calm_since()) < seconds_;
    const bool is_known = debouncer_.is_last_program(look.reading) && phase_ != Phase::Unsure;
    if (!mirror_.wants_evidence() || !is_quiet || is_known || look.reading.figures.empty()) return;
    const bool was_mirrored = mirror_.is_mirrored();
    Reading other = read(!was_mirrored);
    mirror_.weigh(was_mirrored ? other : look.reading, was_mirrored ? look.reading : other);
    if (mirror_.is_mirrored() == was_mirrored) return;
    look.reading = std::move(other);
    looks_.clear();
    evidence_since_ = seconds_;
  }

  /// Something that never stops moving beside a page, such as the child who holds it up, is at last overlooked.
  double still_since() const {
    return seconds_ - changed_at_ > options_.patience_seconds ? changed_at_ : stillness_.calm_since();
  }

  bool is_still() const {
    if (is_lost_ || stillness_.is_travelling()) return false;
    if (seconds_ - still_since() + kClockSlack < options_.hold_seconds) return false;
    const auto first = std::ranges::lower_bound(looks_, std::max(evidence_since_, still_since()), {}, &Look::seconds);
    return static_cast<std::size_t>(looks_.end() - first) >= kFewestLooks &&
           looks_.back().seconds - first->seconds + kClockSlack >= kAgreeingShare * options_.hold_seconds;
  }

  void judge(std::int64_t frame, std::vector<Verdict>& verdicts) {
    Reading reading = tally(looks_, std::max(evidence_since_, still_since()));
    if (mirror_.is_unclear() && !has_doubt(reading, Doubt::Kind::WhichWayUp)) {
      reading.doubts.push_back({Doubt::Kind::WhichWayUp, {}});
      spell_out(reading);
    }
    if (reading.program != judged_) judged_since_ = std::max(evidence_since_, seconds_ - options_.hold_seconds);
    judged_ = reading.program;
    const float clarity = clarity_of(now_, boxes_of(reading));
    StillPage present{{now_, std::move(reading), seconds_, clarity},
                      frame,
                      seconds_ - std::max(judged_since_, changed_at_),
                      stillness_.displacement(),
                      mirror_.is_unclear()};
    phase_ = debouncer_.decide(present, verdicts);
    if (phase_ == Phase::Settled && !verdicts.empty()) mirror_.keep();
    show(std::move(present.look.reading));
  }

  void show(Reading reading) { shown_ = {{}, std::move(reading)}; }

  Read read_;
  TrackOptions options_;
  MirrorJudge mirror_;
  Stillness stillness_;
  Debouncer debouncer_;

  Shot now_;
  double seconds_ = 0;
  std::optional<Look> key_;  // The latest clear look, whose figures are followed.
  std::deque<Look> looks_;   // Of this page, without their pixels.
  Motion last_step_;
  double found_at_ = 0;
  double glanced_at_ = 0;
  bool is_lost_ = false;
  bool is_still_ = false;
  double changed_at_ = 0;      // When the ink last changed.
  double evidence_since_ = 0;  // Earlier looks were of other ink, of a page on its way, or of the wrong side.
  std::string judged_;
  double judged_since_ = 0;
  Phase phase_ = Phase::Empty;
  Look shown_;
};

Tracker::Tracker(Read read, const TrackOptions& options) : state_(std::make_unique<State>(std::move(read), options)) {}
Tracker::~Tracker() = default;
Tracker::Tracker(Tracker&& other) noexcept = default;
Tracker& Tracker::operator=(Tracker&& other) noexcept = default;

Tracking Tracker::see(const Frame& frame) { return state_->see(frame); }

void Tracker::insist() { state_->debouncer().insist(); }

std::optional<Verdict> Tracker::finish() { return state_->debouncer().finish(); }

}  // namespace shapelang::vision
