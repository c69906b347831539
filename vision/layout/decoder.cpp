#include "vision/layout/decoder.hpp"

#include <map>
#include <queue>

namespace shapelang::vision {
namespace {

/// The slots that do not take their first choice, and the choice that each takes.
using Changes = std::map<std::size_t, std::size_t>;

class Search {
 public:
  Search(std::span<const Slot> slots, std::span<const std::string> preset, const DecoderOptions& options)
      : slots_(slots), preset_(preset), options_(options) {}

  Decoding run() {
    explore();
    Changes best;
    for (const auto& [changes, cost] : costs_) {
      if (cost < costs_.at(best) && are_close(changes)) best = changes;
    }
    // On a long page the search may not have reached every rival, and each must have its say.
    for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
      for (std::size_t choice = 0; choice < slots_[slot].choices.size(); ++choice) {
        Changes rival = best;
        rival[slot] = choice;
        if (choice == 0) rival.erase(slot);
        weigh(rival);
      }
    }
    const Reading reading = reading_with(best);
    Decoding decoding{posteriors(best), reading.program, 0, 0, implausibility_of(reading, preset_)};
    for (std::size_t slot = 0; slot < slots_.size(); ++slot)
      decoding.cost_by_looks -= std::log(slots_[slot].choices[choice_at(best, slot)].probability);
    decoding.cost = decoding.cost_by_looks + decoding.implausibility.errors + decoding.implausibility.oddities;
    return decoding;
  }

 private:
  using Change = std::pair<std::size_t, std::size_t>;

  [[nodiscard]] double cost_of(Change change) const {
    const Choices& choices = slots_[change.first].choices;
    return std::log(choices.front().probability / choices[change.second].probability);
  }

  [[nodiscard]] bool are_close(const Changes& changes) const {
    return std::ranges::all_of(changes,
                               [&](Change change) { return cost_of(change) < -std::log(options_.close_share); });
  }

  static std::size_t choice_at(const Changes& changes, std::size_t slot) {
    const auto found = changes.find(slot);
    return found == changes.end() ? 0 : found->second;
  }

  [[nodiscard]] Reading reading_with(const Changes& changes) const {
    Reading reading;
    for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
      const std::string_view token = slots_[slot].choices[choice_at(changes, slot)].token;
      if (token == kNoToken) continue;
      Figure& figure = reading.figures.emplace_back();
      figure.token = token;
      figure.row = slots_[slot].row;
      figure.apart = slots_[slot].apart;
    }
    spell_out(reading);
    return reading;
  }

  void weigh(const Changes& changes) {
    if (costs_.contains(changes)) return;
    auto [cost, oddities] = implausibility_of(reading_with(changes), preset_);
    if (changes.empty()) first_oddity_ = oddities;
    cost += are_close(changes) ? oddities : std::max(oddities, first_oddity_);
    for (const Change change : changes) cost += cost_of(change);
    costs_[changes] = cost;
  }

  /// Weighs programs from the likeliest by looks alone downwards.
  void explore() {
    std::vector<Change> rivals;
    for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
      for (std::size_t choice = 1; choice < slots_[slot].choices.size(); ++choice) rivals.emplace_back(slot, choice);
    }
    std::ranges::stable_sort(rivals, {}, [&](Change change) { return cost_of(change); });
    // Each set of rivals leads to two more: with the next rival added, and with it in place of the last.
    using Entry = std::pair<double, std::vector<std::size_t>>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    weigh({});
    if (!rivals.empty()) queue.push({cost_of(rivals[0]), {0}});
    for (std::size_t tried = 0;
         tried < options_.most_programs && !queue.empty() && queue.top().first < options_.farthest_cost; ++tried) {
      auto [cost, picked] = queue.top();
      queue.pop();
      Changes changes;
      for (const std::size_t rival : picked) changes.insert(rivals[rival]);
      if (changes.size() == picked.size()) weigh(changes);
      const std::size_t next = picked.back() + 1;
      if (next == rivals.size()) continue;
      picked.back() = next;
      queue.emplace(cost - cost_of(rivals[next - 1]) + cost_of(rivals[next]), picked);
      picked.insert(picked.end() - 1, next - 1);
      queue.emplace(cost + cost_of(rivals[next]), picked);
    }
  }

  [[nodiscard]] std::vector<Choices> posteriors(const Changes& best) const {
    std::vector<Choices> all;
    for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
      Choices& choices = all.emplace_back(slots_[slot].choices);
      if (choices.size() == 1) continue;
      double total = 0;
      for (Choice& choice : choices) choice.probability = 0;
      for (const auto& [changes, cost] : costs_) {
        const double weight = std::exp(costs_.at(best) - cost);
        choices[choice_at(changes, slot)].probability += weight;
        total += weight;
      }
      for (Choice& choice : choices) choice.probability /= total;
      std::swap(choices.front(), choices[choice_at(best, slot)]);
      std::ranges::stable_sort(choices.begin() + 1, choices.end(), std::greater<>{}, &Choice::probability);
    }
    return all;
  }

  std::span<const Slot> slots_;
  std::span<const std::string> preset_;
  const DecoderOptions& options_;
  std::map<Changes, double> costs_;
  double first_oddity_ = 0;  // Of the reading by looks alone, which is weighed first.
};

}  // namespace

Decoding decode(std::span<const Slot> slots, std::span<const std::string> preset_variables,
                const DecoderOptions& options) {
  return Search(slots, preset_variables, options).run();
}

}  // namespace shapelang::vision
