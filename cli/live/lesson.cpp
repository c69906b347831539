#include "cli/live/lesson.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "cli/core/catalogue/words.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/text.hpp"
#include "cli/live/catalogue/words.hpp"

namespace shapelang::cli::live {
namespace {

using vision::Phase;
using vision::Reading;

constexpr std::array kSpeeds{1, 2, 3, 5, 10, 20, 50, 200, 1000};
constexpr std::size_t kMostTokensOffered = 3;
constexpr double kRemarkSeconds = 4;
constexpr double kLandingShare = 0.4;     // Of a step.
constexpr double kMostLagSeconds = 0.12;  // Up to this, a frame with its own boxes looks better than a newer one.

/// The first steps only, so that it takes no time however long the program runs.
std::vector<lang::Step> trace_of(const lang::Program& program, const CommonOptions& common, bool with_variables) {
  lang::RunOptions options = common.run;
  options.trace_steps = common.max_trace;
  options.trace_frames = with_variables;
  const std::uint64_t limit = options.limits.steps;
  options.limits.steps = limit == 0 ? common.max_trace : std::min<std::uint64_t>(limit, common.max_trace);
  return lang::run(program, options).trace;
}

/// A number may be several figures.
std::optional<cv::Rect> box_of(const Reading& reading, lang::Span span) {
  const std::optional<std::size_t> first = vision::figure_at(reading, span.offset);
  if (!first) return std::nullopt;
  cv::Rect box = reading.figures[*first].box;
  for (const vision::Figure& figure : std::span(reading.figures).subspan(*first)) {
    if (figure.offset < span.offset + span.length) box |= figure.box;
  }
  return box;
}

std::vector<View::Label> labels_of(const Reading& reading, bool with_doubts) {
  std::vector<View::Label> labels;
  labels.reserve(reading.figures.size());
  for (const vision::Figure& figure : reading.figures) labels.push_back({figure.box, figure.token});
  for (const vision::Doubt& doubt : reading.doubts) {
    if (with_doubts && doubt.figure) labels.at(*doubt.figure).tone = Tone::Doubt;
  }
  return labels;
}

void show_variables(const lang::FrameView* frame, View& view) {
  std::vector<std::string>& lines = view.variables.emplace();
  if (frame == nullptr) return;
  for (const auto& [name, value] : frame->variables) lines.push_back(name + " = " + printable(value));
  if (frame->depth > 0) view.calls = words::kInCall.in(view.locale, {frame->function, std::to_string(frame->depth)});
}

std::optional<Message> hindrance_of(Phase phase) {
  if (phase == Phase::Covered) return messages::kPageCovered;
  if (phase == Phase::PartlyOut) return messages::kPagePartlyOut;
  return std::nullopt;
}

}  // namespace

Lesson::Lesson(const CommonOptions& common, std::string source_name, Runner& runner, bool is_shown)
    : common_(common),
      source_name_(std::move(source_name)),
      runner_(runner),
      is_shown_(is_shown),
      steps_per_second_(common.steps_per_second) {}

void Lesson::take(Event event) {
  if (auto* sighting = std::get_if<Sighting>(&event)) {
    see(std::move(*sighting));
    return;
  }
  outage_ = std::get<Outage>(event).trouble;
  const std::string is_back = words::kPictureIsBack.in(common_.locale);
  runner_.tell(outage_ ? explain(*outage_, "shapelang", common_.locale) : is_back + '\n');
  if (!outage_) remark({is_back, Tone::Good});
}

void Lesson::see(Sighting sighting) {
  const std::optional<std::size_t> asked_before = figure_in_doubt();
  sighting_ = {sighting.frame, corrections_.applied_to(sighting.tracking, sighting.frame.index)};
  uncorrected_ = std::move(sighting);
  uncorrected_.tracking.verdicts.clear();
  for (const vision::Verdict& verdict : sighting_.tracking.verdicts) start_run(verdict, sighting_);
  if (figure_in_doubt() != asked_before || chosen_ >= choices().size()) chosen_ = 0;
  aim_zoom();
}

void Lesson::aim_zoom() {
  const vision::Tracking& tracking = sighting_.tracking;
  std::vector<cv::Rect> figures(tracking.reading.figures.size());
  std::ranges::transform(tracking.reading.figures, figures.begin(), &vision::Figure::box);
  const bool is_still = tracking.phase == Phase::Settled || tracking.phase == Phase::Unsure;
  // A hand that passes leaves the view alone. Someone who is placing a page needs to see the whole frame.
  if (zooms_ && !is_still && is_run_in_view() && zoom_.shows(figures)) return;
  if (!zooms_ || !is_still) figures.clear();
  zoom_.aim(sighting_.frame.pixels.size(), figures);
}

/// No answer about a figure would help while the whole page is in doubt.
std::optional<std::size_t> Lesson::figure_in_doubt() const {
  const std::vector<vision::Doubt>& doubts = sighting_.tracking.reading.doubts;
  if (sighting_.tracking.phase != Phase::Unsure || doubts.empty() || (outage_ && !frozen_)) return std::nullopt;
  const bool are_of_figures =
      std::ranges::all_of(doubts, [](const vision::Doubt& doubt) { return doubt.figure.has_value(); });
  return are_of_figures ? doubts.front().figure : std::nullopt;
}

std::vector<View::Choice> Lesson::choices() const {
  const std::optional<std::size_t> index = figure_in_doubt();
  if (!index) return {};
  const vision::Figure& figure = sighting_.tracking.reading.figures.at(*index);
  std::vector<View::Choice> choices;
  const auto offer = [&](const std::string& token) {
    if (vision::is_token(token) && choices.size() < kMostTokensOffered) choices.push_back({token, token});
  };
  offer(figure.token);
  for (const vision::Alternative& other : figure.alternatives) offer(other.token);
  choices.push_back({std::string(vision::kNoToken), words::kNoFigureChoice.in(common_.locale)});
  return choices;
}

void Lesson::settle(const std::string& token) {
  const std::optional<std::size_t> figure = figure_in_doubt();
  if (!figure) return;
  corrections_.add(uncorrected_.tracking.reading, *figure, token);
  chosen_ = 0;
  see(uncorrected_);
}

void Lesson::start_run(const vision::Verdict& verdict, const Sighting& sighting) {
  ++verdict_count_;
  const Source source{.scan = scan_frame(sighting.frame.pixels, verdict.reading, verdict.mirror_unclear, common_.scan)};
  Execution execution = prepare(source, common_.run, common_.best_guess);
  if (execution.error) execution.error = execution.error->at_a_camera();
  if (execution.program && (is_shown_ || common_.trace)) {
    execution.outcome.trace = trace_of(*execution.program, common_, is_shown_);
  }
  Answer answer;
  answer.label.file = source_name_;
  answer.source = source;
  answer.error = execution.error;
  answer.execution = execution;
  answer.moment = {verdict.frame};
  std::shared_future<Ending> ending = runner_.run(std::move(answer));
  playback_ = std::make_unique<Playback>(source, std::move(execution), std::move(ending), common_);
}

void Lesson::press(Key key) {
  if (key == Key::Pause) paused_ = !paused_;
  if (key == Key::Freeze) frozen_ = !frozen_;
  if (key == Key::Faster) {
    steps_per_second_ = *std::min(std::ranges::upper_bound(kSpeeds, steps_per_second_), &kSpeeds.back());
  } else if (key == Key::Slower) {
    steps_per_second_ = *(std::max(std::ranges::lower_bound(kSpeeds, steps_per_second_), &kSpeeds[1]) - 1);
  }
  if (key == Key::Zoom) {
    zooms_ = !zooms_;
    aim_zoom();
  }
  if (const std::vector<View::Choice> offered = choices(); !offered.empty()) {
    if (key == Key::Forward) chosen_ = (chosen_ + 1) % offered.size();
    if (key == Key::Back) chosen_ = (chosen_ + offered.size() - 1) % offered.size();
    if (key == Key::Skip) settle(offered.at(chosen_).token);
    return;
  }
  if (!playback_) return;
  if (key == Key::Back || key == Key::Forward) {
    paused_ = true;
    playback_->jump(key == Key::Back ? -1 : 1);
  } else if (key == Key::Skip) {
    paused_ = false;
    playback_->skip_to_end();
  } else if (key == Key::Again) {
    paused_ = false;
    playback_->restart();
  }
}

void Lesson::advance(double seconds) {
  remark_seconds_ -= seconds;
  zoom_.advance(seconds);
  if (playback_ && !paused_ && is_run_in_view()) playback_->advance(seconds * steps_per_second_);
}

void Lesson::remark(View::Remark remark) {
  remark_ = std::move(remark);
  remark_seconds_ = kRemarkSeconds;
}

bool Lesson::is_idle() const {
  if (paused_ || frozen_) return false;
  if (!playback_ || !is_run_in_view() || playback_->step() == nullptr) return true;
  const Ending* ending = playback_->ending();
  return ending == nullptr || ending->steps > common_.max_trace;  // It would play for hours.
}

bool Lesson::is_run_in_view() const {
  const vision::Tracking& tracking = sighting_.tracking;
  return tracking.settled && tracking.phase != Phase::Unsure &&
         (tracking.settled->status == vision::Status::Ok || common_.best_guess);
}

View Lesson::view(const vision::Frame& newest) const {
  const bool is_behind = !newest.pixels.empty() &&
                         (sighting_.frame.pixels.empty() || newest.seconds - sighting_.frame.seconds > kMostLagSeconds);
  View view;
  view.frame = is_behind ? newest.pixels : sighting_.frame.pixels;
  if (view.frame.size() == sighting_.frame.pixels.size()) view.area = zoom_.area();
  view.mirrored = sighting_.tracking.mirrored;
  for (const vision::Ignored& mark : sighting_.tracking.reading.ignored) view.ignored.push_back(mark.box);
  view.locale = common_.locale;
  view.paused = paused_;
  view.frozen = frozen_;
  view.steps_per_second = steps_per_second_;
  view.is_stale = !is_run_in_view();
  if (playback_) {
    view.stack = playback_->stack();
    view.output = playback_->output();
    if (playback_->has_variables()) show_variables(playback_->frame(), view);
  }
  if (outage_ && !frozen_) {
    view.frame.release();
    view.is_stale = true;
    show_notice(*outage_, Tone::Error, {}, view);
  } else if (playback_ && is_run_in_view()) {
    show_run(*playback_, view);
  } else {
    show_reading(view);
  }
  add_badges(view);
  return view;
}

void Lesson::show_reading(View& view) const {
  const vision::Tracking& tracking = sighting_.tracking;
  view.labels = labels_of(tracking.reading, tracking.phase == Phase::Unsure);
  if (const std::optional<Message> hindrance = hindrance_of(tracking.phase)) {
    show_notice({*hindrance}, Tone::Doubt, {}, view);
  } else if (tracking.phase == Phase::Empty) {
    show_notice({messages::kNothingInView}, Tone::Plain, {}, view);
  } else if (tracking.phase == Phase::Unsure && !tracking.reading.doubts.empty()) {
    const Scan scan = scan_frame(view.frame, tracking.reading, tracking.mirror_unclear, common_.scan);
    show_notice(scan.warnings.front(), Tone::Doubt, scan.reading, view);
    view.choices = choices();
    view.chosen = chosen_;
  } else {
    view.headline.text = words::kHoldStill.in(view.locale);
  }
}

void Lesson::show_run(const Playback& playback, View& view) const {
  const vision::Tracking& tracking = sighting_.tracking;
  const Reading& reading = tracking.settled ? *tracking.settled : tracking.reading;
  view.labels = labels_of(tracking.reading, tracking.phase == Phase::Settled);
  const Ending* ending = playback.ending();
  const StepView* step = playback.step();
  // An endless loop never comes to its error, so it is told at once and plays on.
  if (ending != nullptr && ending->error && (step == nullptr || ending->error->kind == "limit")) {
    show_notice(*ending->error, Tone::Error, reading, view);
    if (step == nullptr) return;
  } else if (const std::string rpn = playback.rpn(); !rpn.empty()) {
    view.detail = words::kRpn.in(view.locale) + ":  " + rpn;
  }

  if (step != nullptr) {
    const std::string number = std::to_string(playback.step_number());
    view.counter = ending != nullptr && !ending->error
                       ? words::kStepOf.in(view.locale, {number, std::to_string(ending->steps)})
                       : words::kStepNumber.in(view.locale, {number});
    view.headline = {step->log};
    view.spotlight = box_of(reading, step->span);
    if (playback.has_new_top()) view.landing = paused_ ? 1 : std::min(playback.progress() / kLandingShare, 1.0);
    view.output_is_new = !step->step->printed.empty();
  } else if (ending == nullptr) {
    view.headline = {words::kStillRunning.in(view.locale)};
  } else {
    view.headline = {words::kFinished.in(view.locale, {std::to_string(ending->steps)}), Tone::Good};
    view.output_is_result = view.output.count == 0 && view.stack.count > 0;
    if (view.output_is_result) view.output = {{view.stack.last.back()}, 1};
    if (view.output.count == 0) view.detail = words::kNoResult.in(view.locale);
  }
}

void Lesson::show_notice(const Notice& notice, Tone tone, const Reading& reading, View& view) const {
  view.headline = {notice.what(common_.locale), tone};
  view.detail = notice.advice(common_.locale);
  const std::optional<cv::Rect> box = notice.span ? box_of(reading, *notice.span) : std::nullopt;
  if (!box) return;
  view.callout = {*box, view.headline.text, tone};
  for (View::Label& label : view.labels) {
    if (box->contains((label.box.tl() + label.box.br()) / 2)) label.tone = tone;
  }
}

void Lesson::add_badges(View& view) const {
  const vision::Tracking& tracking = sighting_.tracking;
  const auto add = [&](bool applies, const Phrase& phrase, Tone tone = Tone::Plain) {
    if (applies) view.badges.push_back({phrase.in(view.locale), tone});
  };
  add(frozen_, words::kFrozen);
  add(paused_, words::kPaused);
  add(video_ended_, words::kEndOfVideo);
  add(view.mirrored, words::kMirrored);
  add(!view.is_stale && tracking.settled && tracking.settled->status != vision::Status::Ok, words::kBestGuessRun,
      Tone::Doubt);
  if (remark_seconds_ > 0) {
    view.badges.push_back(remark_);
  } else if (const std::optional<Message> hindrance = hindrance_of(tracking.phase)) {
    // The headline is busy with the steps.
    if (!view.is_stale)
      view.badges.push_back({words::kAcceptHint.in(view.locale, {hindrance->what.in(view.locale)}), Tone::Doubt});
  }
}

}  // namespace shapelang::cli::live
