#include "vision/layout/decoder.hpp"

#include <map>
#include <queue>
#include <set>

#include "lang/shape/grammar.hpp"
#include "vision/reading.hpp"

namespace shapelang::vision {
namespace {

// About one program in ten has a slip, and there are some twenty ways to slip for each way to be right.
constexpr double kSyntaxErrorCost = 5.3;
// An unset variable stops a program as surely, though it is a slip that comes more naturally.
constexpr double kUnsetVariableCost = 4.3;
// A rival with less than this share of the favourite's probability is not close, and the grammar may not pick it.
constexpr double kCloseShare = 0.03;
constexpr std::size_t kMostPrograms = 200;
constexpr double kFarthestCost = 11;

/// The slots that do not take their first choice, and the choice that each takes.
using Changes = std::map<std::size_t, std::size_t>;

/// A minus with nothing to subtract from, or a variable hard against another value.
double neighbour_oddity(std::string_view before, std::string_view token) {
  const bool after_value = is_digit(before) || is_variable(before);
  if (token == "-") return after_value || before == ")" ? 0 : 2.5;
  return (after_value && is_variable(token)) || (is_variable(before) && is_digit(token)) ? 3 : 0;
}

/// A condition that is only a number, as where a comparison sign has been taken for a digit.
bool tests_a_number(std::span<const Figure> from) {
  if (from[0].token != "IF" && from[0].token != "ELIF" && from[0].token != "WHILE") return false;
  const auto after = std::ranges::find_if_not(from.subspan(1), is_digit, &Figure::token);
  return after - from.begin() > 1 && after != from.end() && (after->token == "DO" || after->token == "(");
}

/// Legal, but seldom meant: those, long numbers and a leading zero. They only tip a close reading.
double oddity(const std::vector<Figure>& figures) {
  double cost = 0;
  int digits = 0;
  for (std::size_t i = 0; i < figures.size(); ++i) {
    const std::string& token = figures[i].token;
    const std::string_view before =
        i > 0 && figures[i - 1].row == figures[i].row ? std::string_view(figures[i - 1].token) : "";
    cost += neighbour_oddity(before, token) + (tests_a_number(std::span(figures).subspan(i)) ? 2.5 : 0);
    digits = is_digit(token) && is_digit(before) && !figures[i].apart ? digits + 1 : 1;
    if (digits == 2 && before == "0") cost += 2.5;
    if (digits > 2) cost += 1.2;
  }
  return cost;
}

bool uses_an_unset_variable(const std::vector<Figure>& figures, std::span<const std::string> preset) {
  std::set<std::string_view> seen(preset.begin(), preset.end());
  for (std::size_t i = 0; i < figures.size(); ++i) {
    const bool stores = i + 1 < figures.size() && figures[i + 1].token == "=";
    if (is_variable(figures[i].token) && seen.insert(figures[i].token).second && !stores) return true;
  }
  return false;
}

class Search {
 public:
  Search(std::span<const Slot> slots, std::span<const std::string> preset) : slots_(slots), preset_(preset) {}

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
    return {posteriors(best), costs_.at(best)};
  }

 private:
  using Change = std::pair<std::size_t, std::size_t>;

  [[nodiscard]] double cost_of(Change change) const {
    const Choices& choices = slots_[change.first].choices;
    return std::log(choices.front().probability / choices[change.second].probability);
  }

  [[nodiscard]] bool are_close(const Changes& changes) const {
    return std::ranges::all_of(changes, [&](Change change) { return cost_of(change) < -std::log(kCloseShare); });
  }

  static std::size_t choice_at(const Changes& changes, std::size_t slot) {
    const auto found = changes.find(slot);
    return found == changes.end() ? 0 : found->second;
  }

  void weigh(const Changes& changes) {
    if (costs_.contains(changes)) return;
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
    double cost = oddity(reading.figures);
    if (changes.empty()) first_oddity_ = cost;
    if (!are_close(changes)) cost = std::max(cost, first_oddity_);
    if (!lang::is_well_formed(reading.program)) cost += kSyntaxErrorCost;
    if (uses_an_unset_variable(reading.figures, preset_)) cost += kUnsetVariableCost;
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
    for (std::size_t tried = 0; tried < kMostPrograms && !queue.empty() && queue.top().first < kFarthestCost; ++tried) {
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
  std::map<Changes, double> costs_;
  double first_oddity_ = 0;  // Of the reading by looks alone, which is weighed first.
};

}  // namespace

Decoding decode(std::span<const Slot> slots, std::span<const std::string> preset_variables) {
  return Search(slots, preset_variables).run();
}

}  // namespace shapelang::vision
