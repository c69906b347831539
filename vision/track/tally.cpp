#include "vision/track/tally.hpp"

#include <algorithm>
#include <limits>
#include <map>

namespace shapelang::vision::track {
namespace {

using Kind = Doubt::Kind;

// Each is a share of the weight of all the looks.
constexpr double kLeastSureVotes = 0.5;
constexpr double kLeastSureProbability = 0.7;
constexpr double kLeastPresence = 0.3;  // A mark that is seen less often is left out, and one seen more is in doubt.
constexpr double kLeastAgreementOnOrder = 0.66;
constexpr double kLeastDoubt = 0.45;
constexpr double kLeastIgnored = 0.5;

constexpr std::size_t kMostAlternatives = 3;
constexpr std::size_t kStart = std::numeric_limits<std::size_t>::max();

template <typename Key>
using Votes = std::map<Key, double>;

template <typename Key>
Key winner_of(const Votes<Key>& votes) {
  return std::ranges::max_element(votes, {}, &Votes<Key>::value_type::second)->first;
}

/// One figure through all the looks.
struct Track {
  cv::Vec4d box_sum;
  double presence = 0;
  Votes<std::string> probability;
  Votes<std::string> sure;  // From the looks that had no doubt of it.
  Votes<Kind> doubts;
  std::map<std::string, const Figure*> examples;  // The latest figure with each token.

  cv::Rect2f box() const {
    const cv::Vec4f mean = box_sum / presence;
    return {mean[0], mean[1], mean[2], mean[3]};
  }
};

/// One ignored mark through all the looks.
struct Trace {
  cv::Rect2f box;  // The latest.
  double presence = 0;
  Votes<Ignored::Reason> reasons;
};

/// The votes for one figure's coming right after another.
struct Link {
  double weight = 0;
  double new_row = 0;
  double apart = 0;
};

struct Ballot {
  const Reading* reading;
  double weight;
  std::vector<std::size_t> tracks;  // For each figure.
};

class Count {
 public:
  void add(const Look& look, double weight) {
    const Reading& reading = look.reading;
    std::vector<cv::Rect2f> known(tracks_.size());
    std::ranges::transform(tracks_, known.begin(), &Track::box);
    const std::vector<cv::Rect2f> boxes = look.boxes();
    Ballot& ballot = ballots_.emplace_back(Ballot{&reading, weight, {}});
    for (const std::optional<std::size_t> partner : pair_up(boxes, known)) {
      if (!partner) tracks_.emplace_back();
      ballot.tracks.push_back(partner.value_or(tracks_.size() - 1));
    }

    std::vector<bool> unclear(boxes.size());
    for (const Doubt& doubt : reading.doubts) {
      if (!doubt.figure) {
        page_doubts_[doubt.kind] += weight;
      } else if (doubt.kind == Kind::CloseCall || doubt.kind == Kind::UnreadableMark) {
        unclear.at(*doubt.figure) = true;
      } else {
        tracks_[ballot.tracks.at(*doubt.figure)].doubts[doubt.kind] += weight;
      }
    }
    for (std::size_t index = 0; index < boxes.size(); ++index) {
      const Figure& figure = reading.figures[index];
      const cv::Rect2f& box = boxes[index];
      Track& track = tracks_[ballot.tracks[index]];
      track.box_sum += weight * cv::Vec4d(box.x, box.y, box.width, box.height);
      track.presence += weight;
      track.probability[figure.token] += weight * figure.confidence;
      for (const Alternative& other : figure.alternatives) track.probability[other.token] += weight * other.confidence;
      track.sure[figure.token] += unclear[index] ? 0 : weight;
      track.examples[figure.token] = &figure;
    }
    turns_[reading.quarter_turns] += weight;
    sides_[reading.mirrored] += weight;
    add_ignored(look, weight);
  }

  Reading result() && {
    if (ballots_.empty()) return {};
    for (Track& track : tracks_) track.probability[std::string(kNoToken)] += 1 - track.presence;
    reading_.quarter_turns = winner_of(turns_);
    reading_.mirrored = winner_of(sides_);
    count_links();
    chain_figures();
    list_ignored();
    for (const auto& [kind, weight] : page_doubts_) {
      if (weight > kLeastDoubt) reading_.doubts.push_back({kind, {}});
    }
    spell_out(reading_);
    for (const Ballot& ballot : ballots_) {
      const double risk = ballot.reading->risk;
      // A look that read another program speaks against this one.
      reading_.risk += ballot.weight * (ballot.reading->program == reading_.program ? risk : std::max(risk, 1 - risk));
    }
    return std::move(reading_);
  }

 private:
  bool is_there(std::size_t track) const { return tracks_[track].presence > kLeastPresence; }

  std::vector<cv::Rect2f> boxes_of_traces() const {
    std::vector<cv::Rect2f> boxes(traces_.size());
    std::ranges::transform(traces_, boxes.begin(), &Trace::box);
    return boxes;
  }

  void add_ignored(const Look& look, double weight) {
    const std::vector<Ignored>& marks = look.reading.ignored;
    std::vector<cv::Rect2f> boxes(marks.size());
    std::ranges::transform(marks, boxes.begin(),
                           [&](const Ignored& mark) { return look.shot.to_now(cv::Rect2f(mark.box)); });
    const std::vector<std::optional<std::size_t>> partners = pair_up(boxes, boxes_of_traces());
    for (std::size_t index = 0; index < marks.size(); ++index) {
      const std::optional<std::size_t> partner = partners[index];
      Trace& trace = partner ? traces_[*partner] : traces_.emplace_back();
      trace.box = boxes[index];
      trace.presence += weight;
      trace.reasons[marks[index].reason] += weight;
    }
  }

  /// A mark that enough looks took for a figure is among the figures, in doubt, and so is not ignored.
  void list_ignored() {
    const std::vector<std::optional<std::size_t>> figures = pair_up(boxes_of_traces(), boxes_of(reading_));
    for (std::size_t index = 0; index < traces_.size(); ++index) {
      const Trace& trace = traces_[index];
      if (trace.presence >= kLeastIgnored && !figures[index])
        reading_.ignored.push_back({trace.box, winner_of(trace.reasons)});
    }
  }

  void count_links() {
    for (const Ballot& ballot : ballots_) {
      std::size_t before = kStart;
      int row = 0;
      for (std::size_t index = 0; index < ballot.tracks.size(); ++index) {
        if (!is_there(ballot.tracks[index])) continue;
        const Figure& figure = ballot.reading->figures[index];
        Link& link = links_[before][ballot.tracks[index]];
        link.weight += ballot.weight;
        link.new_row += before != kStart && figure.row != row ? ballot.weight : 0;
        link.apart += figure.apart ? ballot.weight : 0;
        before = ballot.tracks[index];
        row = figure.row;
      }
    }
  }

  /// The likeliest of the figures that are left to come after this one. Where no look links any, the first.
  std::pair<std::size_t, Link> next_after(std::size_t before, const std::vector<std::size_t>& left) {
    std::pair<std::size_t, Link> best{left.front(), {}};
    for (const auto& [track, link] : links_[before]) {
      if (link.weight > best.second.weight && std::ranges::binary_search(left, track)) best = {track, link};
    }
    return best;
  }

  void chain_figures() {
    std::vector<std::size_t> left;
    for (std::size_t track = 0; track < tracks_.size(); ++track) {
      if (is_there(track)) left.push_back(track);
    }
    for (std::size_t before = kStart; !left.empty();) {
      const auto [next, link] = next_after(before, left);
      std::erase(left, next);
      const Track& track = tracks_[next];
      Figure figure = figure_of(track);
      const bool new_row = 2 * link.new_row > link.weight;
      figure.row = before == kStart ? 0 : reading_.figures.back().row + (new_row ? 1 : 0);
      figure.apart = 2 * link.apart > link.weight;

      const auto agreement = [&](double votes) { return std::max(votes, link.weight - votes); };
      const bool may_join =
          before != kStart && !new_row && is_number(figure.token) && is_number(reading_.figures.back().token);
      const double both_seen = track.presence + (before == kStart ? 1 : tracks_[before].presence) - 1;
      const double agreed = std::min(agreement(link.new_row), may_join ? agreement(link.apart) : link.weight);
      std::optional<Kind> doubt = doubt_about(figure, track);
      if (!doubt && agreed < kLeastAgreementOnOrder * both_seen) doubt = Kind::UnclearRow;
      if (doubt) reading_.doubts.push_back({*doubt, reading_.figures.size()});
      reading_.figures.push_back(std::move(figure));
      before = next;
    }
  }

  static Figure figure_of(const Track& track) {
    Votes<std::string> named;
    for (const auto& [token, example] : track.examples) named[token] = track.probability.at(token);
    Figure figure = *track.examples.at(winner_of(named));
    figure.box = track.box();
    figure.confidence = std::min(named.at(figure.token), 1.0);
    figure.alternatives.clear();
    for (const auto& [token, probability] : track.probability) {
      if (token != figure.token && probability > 1e-3) figure.alternatives.push_back({token, probability});
    }
    std::ranges::stable_sort(figure.alternatives, std::greater<>(), &Alternative::confidence);
    figure.alternatives.resize(std::min(figure.alternatives.size(), kMostAlternatives));
    return figure;
  }

  static std::optional<Kind> doubt_about(const Figure& figure, const Track& track) {
    if (figure.token == kUnknownToken) return Kind::UnreadableMark;
    if (track.sure.at(figure.token) < kLeastSureVotes || figure.confidence < kLeastSureProbability) {
      return figure.alternatives.empty() ? Kind::UnreadableMark : Kind::CloseCall;
    }
    for (const auto& [kind, weight] : track.doubts) {
      if (weight > kLeastDoubt) return kind;
    }
    return std::nullopt;
  }

  std::vector<Track> tracks_;
  std::vector<Trace> traces_;
  std::vector<Ballot> ballots_;
  Votes<Kind> page_doubts_;
  Votes<int> turns_;
  Votes<bool> sides_;
  std::map<std::size_t, std::map<std::size_t, Link>> links_;
  Reading reading_;
};

/// Steep, so that a frame of half the clarity has next to no say.
double weight_of(const Look& look) { return std::pow(look.clarity + 1e-3, 4); }

}  // namespace

Reading tally(const std::deque<Look>& looks, double since) {
  const auto first = std::ranges::lower_bound(looks, since, {}, &Look::seconds);
  double total = 0;
  for (auto look = first; look != looks.end(); ++look) total += weight_of(*look);
  Count count;
  for (auto look = first; look != looks.end(); ++look) count.add(*look, weight_of(*look) / total);
  return std::move(count).result();
}

}  // namespace shapelang::vision::track
