#include <algorithm>
#include <array>
#include <span>

#include "cli/core/catalogue/words.hpp"
#include "cli/live/catalogue/words.hpp"
#include "cli/live/screen/parts.hpp"

namespace shapelang::cli::live {
namespace {

constexpr Box kMessageBox{16, 568, 960, 100};
constexpr Box kStackBox{988, 16, 276, 372};
constexpr Box kShortStackBox{988, 16, 276, 222};
constexpr Box kVariablesBox{988, 246, 276, 146};
constexpr Box kOutputBox{988, 400, 276, 268};
constexpr Box kKeysBox{16, 678, 1248, 32};
constexpr double kInset = 18;
constexpr double kTitleHeight = 50;
constexpr Rgb kCell = 0xDCE9FA;

void add_card(Board& board, const Box& box, const std::string& title, const std::string& note) {
  board.box(box, kCorner, kCard);
  board.text(title, {box.x + kInset, box.y + 4, 130, kTitleHeight - 4}, Fit::Line, 24, kQuietInk, true);
  const double width = std::min(width_of_text(note, 16), 128.0);
  board.text(note, {box.x + box.width - kInset - width, box.y + 6, width, kTitleHeight - 4}, Fit::Line, 16, kQuietInk);
}

void add_choices(const View& view, Board& board) {
  for (std::size_t index = 0; index < view.choices.size(); ++index) {
    const Box box = choice_box(index);
    board.box(box, 9, index == view.chosen ? kHighlight : kCell);
    board.outline(box, 9, kQuietInk, index == view.chosen ? 3 : 1);
    board.text(view.choices[index].text, Box::around(box.center(), box.width - 16, box.height - 10), Fit::Sign, 28,
               kInk, true);
  }
  const Box next = choice_box(view.choices.size());
  board.text(words::kChoiceHint.in(view.locale),
             {next.x, next.y, kMessageBox.x + kMessageBox.width - kInset - next.x, next.height}, Fit::Line, 20,
             kQuietInk);
}

void add_message(const View& view, Board& board) {
  const Box& box = kMessageBox;
  const Tone tone = view.headline.tone;
  board.box(box, kCorner, kCard);
  board.box({box.x + 10, box.y + 12, 8, box.height - 24}, 4, color_of(tone));
  const double counter_width = width_of_text(view.counter, 20);
  const double left = box.x + 32;
  const double width = box.width - 32 - kInset;
  board.text(view.counter, {left + width - counter_width, box.y + 10, counter_width, 40}, Fit::Line, 20, kQuietInk);
  board.text(view.headline.text, {left, box.y + 6, width - counter_width - 8, 46}, Fit::Line, 32,
             tone == Tone::Plain ? kInk : color_of(tone), true);
  if (!view.choices.empty()) {
    add_choices(view, board);
  } else if (width_of_text(view.detail, 20) < width) {
    board.text(view.detail, {left, box.y + 54, width, 36}, Fit::Line, 23, kQuietInk);
  } else {
    board.text(view.detail, {left, box.y + 51, width, 47}, Fit::Paragraph, 19, kQuietInk);
  }
}

void add_stack(const View& view, Board& board) {
  constexpr double kPitch = 50;
  const Box& box = view.variables ? kShortStackBox : kStackBox;
  const auto room = static_cast<std::size_t>((box.height - kTitleHeight - kInset) / kPitch);
  const std::span<const std::string> values = std::span(view.stack.last).last(std::min(view.stack.last.size(), room));
  const std::size_t hidden = view.stack.count - values.size();
  add_card(board, box, words::kStack.in(view.locale),
           hidden == 0 ? "" : words::kMoreBelow.in(view.locale, {std::to_string(hidden)}));
  const double floor = box.y + box.height - 18;
  board.box({box.x + kInset, floor, box.width - 2 * kInset, 5}, 2, view.is_stale ? kFaded : kQuietInk);
  for (std::size_t level = 0; level < values.size(); ++level) {
    const std::optional<double> landing = level + 1 == values.size() ? view.landing : std::nullopt;
    Box cell{box.x + 2 * kInset, floor - kPitch * static_cast<double>(level + 1), box.width - 4 * kInset, kPitch - 5};
    const double way_left = 1 - landing.value_or(1);
    cell.y -= std::min(kPitch, cell.y - box.y - kTitleHeight) * way_left * way_left;
    const Rgb resting = view.is_stale ? kBackdrop : kCell;
    board.box(cell, 9, landing ? kHighlight : resting);
    board.text(values[level], {cell.x + 8, cell.y + 6, cell.width - 16, cell.height - 12}, Fit::Sign, 34,
               view.is_stale ? kFaded : kInk, true);
  }
}

void add_variables(const std::vector<std::string>& variables, const View& view, Board& board) {
  constexpr std::size_t kMost = 6;
  const Box& box = kVariablesBox;
  const std::size_t shown = std::min(variables.size(), kMost);
  add_card(board, box, words::kVariables.in(view.locale),
           shown < variables.size() ? "+" + std::to_string(variables.size() - shown) : view.calls);
  const std::size_t columns = shown > 2 ? 2 : 1;
  const std::size_t rows = std::max<std::size_t>((shown + columns - 1) / columns, 2);
  const double width = (box.width - 2 * kInset) / static_cast<double>(columns);
  const double pitch = (box.height - kTitleHeight - 6) / static_cast<double>(rows);
  for (std::size_t index = 0; index < shown; ++index) {
    const std::size_t row = index / columns;
    const Box place{box.x + kInset + width * static_cast<double>(index % columns),
                    box.y + kTitleHeight + pitch * static_cast<double>(row), width - 10, pitch};
    board.text(variables[index], place, Fit::Line, 0.8 * pitch, view.is_stale ? kFaded : kInk, true);
  }
}

void add_output(const View& view, Board& board) {
  constexpr std::size_t kMostLines = 5;
  const Box& box = kOutputBox;
  const std::span<const std::string> lines =
      std::span(view.output.last).last(std::min(view.output.last.size(), kMostLines));
  add_card(
      board, box, (view.output_is_result ? words::kResult : words::kOutput).in(view.locale),
      view.output.count > lines.size() ? words::kLineCount.in(view.locale, {std::to_string(view.output.count)}) : "");
  // The fewer the lines, the larger, so that a lone answer can be read from the back of the room.
  const double pitch = (box.height - kTitleHeight - 12) / std::max(static_cast<double>(lines.size()), 1.6);
  for (std::size_t index = 0; index < lines.size(); ++index) {
    const double top = lines.size() == 1 ? 0.2 : static_cast<double>(index);
    const Box line{box.x + kInset, box.y + kTitleHeight + pitch * top, box.width - 2 * kInset, pitch};
    if (view.output_is_new && index + 1 == lines.size()) board.box(line, 9, kHighlight);
    board.text(lines[index], Box::around(line.center(), line.width - 16, pitch), Fit::Sign, 0.85 * pitch,
               view.is_stale ? kFaded : kInk, true);
  }
}

void add_keys(const View& view, Board& board) {
  constexpr double kSize = 16;
  const auto say = [&](const Phrase& phrase) { return phrase.in(view.locale); };
  const auto keys = std::to_array<std::pair<std::string, std::string>>({
      {say(words::kSpaceKey), say(view.paused ? words::kPlayAction : words::kPauseAction)},
      {"← →", say(words::kStepAction)},
      {"− +", words::kSpeedAction.in(view.locale, {std::to_string(view.steps_per_second)})},
      {say(words::kEnterKey), say(words::kSkipAction)},
      {"R", say(words::kAgainAction)},
      {"F", say(view.frozen ? words::kThawAction : words::kFreezeAction)},
      {"Z", say(words::kZoomAction)},
      {"S", say(words::kSnapshotAction)},
      {"Q", say(words::kQuitAction)},
  });
  const auto cap_width = [](const std::string& key) { return width_of_text(key, kSize) + 22; };
  double spare = kKeysBox.width;
  for (const auto& [key, action] : keys) spare -= cap_width(key) + 8 + width_of_text(action, kSize);
  double left = kKeysBox.x;
  for (const auto& [key, action] : keys) {
    const Box cap{left, kKeysBox.y, cap_width(key), kKeysBox.height};
    board.box(cap, 7, kQuietInk);
    board.text(key, Box::around(cap.center(), cap.width - 10, cap.height), Fit::Sign, kSize, kCard, true);
    const Box words{cap.x + cap.width + 8, cap.y, width_of_text(action, kSize), cap.height};
    board.text(action, words, Fit::Line, kSize, kInk);
    left = words.x + words.width + spare / (keys.size() - 1);
  }
}

}  // namespace

Box choice_box(std::size_t index) {
  return {kMessageBox.x + 32 + 136 * static_cast<double>(index), kMessageBox.y + 53, 126, 40};
}

void add_panels(const View& view, Board& board) {
  add_message(view, board);
  add_stack(view, board);
  if (view.variables) add_variables(*view.variables, view, board);
  add_output(view, board);
  add_keys(view, board);
}

}  // namespace shapelang::cli::live
