#include "cli/grading/results/cards.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/core/catalogue/words.hpp"
#include "cli/core/io/data_url.hpp"
#include "cli/grading/catalogue/words.hpp"
#include "vision/reading.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr std::size_t kMostSuggestions = 4;

std::string style_of(const cv::Rect2f& place, const cv::Rect2f& whole) {
  const cv::Rect2f box = place - whole.tl();
  return fmt::format("left:{:.1f}%;top:{:.1f}%;width:{:.1f}%;height:{:.1f}%", 100 * box.x / whole.width,
                     100 * box.y / whole.height, 100 * box.width / whole.width, 100 * box.height / whole.height);
}

void write_picture(Html& html, const Snapshot& snapshot, const std::string& caption) {
  const cv::Rect2f& whole = snapshot.place;
  html.nest("figure", {}, [&] {
    html.nest("div", {{"class", "picture"}, {"style", fmt::format("--aspect:{:.3f}", whole.width / whole.height)}},
              [&] {
                html.single("img", {{"src", data_url("image/jpeg", snapshot.jpeg)},
                                    {"width", std::to_string(snapshot.pixels.width)},
                                    {"height", std::to_string(snapshot.pixels.height)},
                                    {"loading", "lazy"},
                                    {"alt", caption}});
                for (const cv::Rect2f& mark : snapshot.ignored) {
                  html.leaf("span", {{"class", "ignored"}, {"style", style_of(mark, whole)}}, "");
                }
                for (const SeenFigure& figure : snapshot.figures) {
                  if (!figure.in_doubt) continue;
                  html.nest("span", {{"class", "doubt"}, {"style", style_of(figure.place, whole)}},
                            [&] { html.leaf("b", {}, figure.token); });
                }
              });
    html.leaf("figcaption", {}, caption);
  });
}

/// The program with one figure read the other way.
std::string with_other_reading(std::string program, const SeenFigure& figure) {
  std::string other = figure.other == vision::kNoToken ? "" : figure.other;
  // Digits in place of others stay in their number.
  if (!other.empty() && !(vision::is_number(figure.token) && vision::is_number(other))) other = ' ' + other + ' ';
  program.replace(std::min(figure.offset, program.size()), figure.token.size(), other);
  std::string tidy;
  for (const Tokens& row : rows_of(program)) {
    if (!tidy.empty()) tidy += '\n';
    for (const std::string& token : row) tidy.append(&token == row.data() ? "" : " ").append(token);
  }
  return tidy;
}

void write_button(Html& html, const std::string& label, const std::string& action, std::string_view value = {}) {
  html.leaf("button", {{"type", "button"}, {"class", action}, {"value", std::string(value)}}, label);
}

void write_state(Html& html, Locale locale) {
  write_button(html, words::kUndo.in(locale), "undo");
  html.leaf("output", {}, "");
}

void write_controls(Html& html, const Response& response, std::span<const std::string> suggestions, Locale locale) {
  const auto rows = std::clamp<std::ptrdiff_t>(std::ranges::count(response.program, '\n') + 1, 2, 10);
  html.leaf("textarea",
            {{"rows", std::to_string(rows)},
             {"spellcheck", "false"},
             {"autocomplete", "off"},
             {"aria-label", words::kProgram.in(locale)}},
            response.program);
  html.nest("div", {{"class", "suggestions"}}, [&] {
    for (const std::string& program : suggestions) write_button(html, program, "suggestion", program);
  });
  html.nest("div", {{"class", "actions"}}, [&] {
    write_button(html, words::kConfirm.in(locale), "confirm");
    write_button(html, words::kBlank.in(locale), "ruling", kRuledBlank);
    write_button(html, words::kMarkCorrect.in(locale), "ruling", kRuledCorrect);
    write_button(html, words::kMarkWrong.in(locale), "ruling", kRuledWrong);
    write_state(html, locale);
  });
}

void write_heading(Html& html, const Results& results, const Student& student, const Response& response) {
  const Locale locale = results.ledger.locale();
  html.nest("h3", {}, [&] {
    html.leaf("bdi", {}, student.title());
    html.leaf("span", {{"class", "quiet"}}, words::kExercise.in(locale, {std::to_string(response.exercise)}));
    html.leaf("span", {{"class", "tag " + std::string(name_of(response.mark.verdict))}},
              label_of(response.mark.verdict, locale));
    if (!response.correction.empty()) html.leaf("span", {{"class", "quiet"}}, words::kCorrected.in(locale));
  });
  html.leaf("p", {{"class", "prompt"}, {"dir", "auto"}}, results.ledger.exercise_of(response).prompt);
}

}  // namespace

std::string anchor_of(const Results& results, const Student& student, const Response& response) {
  return fmt::format("answer-{}-{}", &student - results.ledger.students().data() + 1, response.exercise);
}

void write_answer_card(Html& html, const Results& results, const Student& student, const Response& response) {
  const Locale locale = results.ledger.locale();
  std::vector<std::string> suggestions;
  const auto suggest = [&](const std::string& program) {
    if (!program.empty() && program != response.program && program.find(vision::kUnknownToken) == std::string::npos &&
        suggestions.size() < kMostSuggestions && std::ranges::find(suggestions, program) == suggestions.end()) {
      suggestions.push_back(program);
    }
  };
  const auto write_scans = [&] {
    for (const auto& [page, reading] : response.scans) {
      const std::optional<Snapshot> snapshot = results.store.snapshot(page->key(), response.exercise);
      if (!snapshot) continue;
      write_picture(html, *snapshot, page->name(locale));
      suggest(reading->program);
      for (const SeenFigure& figure : snapshot->figures) {
        if (!figure.other.empty()) suggest(with_other_reading(reading->program, figure));
      }
    }
  };
  html.nest("article",
            {{"class", "card"},
             {"id", anchor_of(results, student, response)},
             {"data-scan", response.scans.empty() ? "" : response.scans.front().page->key().id()},
             {"data-student", student.pupil.id},
             {"data-exercise", std::to_string(response.exercise)},
             {"data-applied", response.correction}},
            [&] {
              write_heading(html, results, student, response);
              html.nest("div", {{"class", "scans"}}, write_scans);
              html.nest("div", {{"class", "controls"}}, [&] {
                html.leaf("p", {{"class", "reason"}}, response.mark.reason);
                write_controls(html, response, suggestions, locale);
              });
            });
}

void write_name_card(Html& html, const Results& results, const Sheet& sheet) {
  const Locale locale = results.ledger.locale();
  // A pupil may have written their name on the first page only.
  const ScanPage& page = *std::ranges::min(sheet.pages, {}, [](const ScanPage* one) { return one->record.stamp.page; });
  html.nest("article",
            {{"class", "card"},
             {"data-scan", page.key().id()},
             {"data-student", sheet.label},
             {"data-exercise", ""},
             {"data-applied", sheet.given_name}},
            [&] {
              html.leaf("h3", {}, words::kCopy.in(locale, {page.record.stamp.pupil}));
              html.nest("div", {{"class", "scans"}}, [&] {
                if (const auto strip = results.store.snapshot(page.key(), Snapshot::kName))
                  write_picture(html, *strip, page.name(locale));
              });
              html.nest("div", {{"class", "controls"}}, [&] {
                html.nest("label", {}, [&] {
                  html.text(words::kWhoseSheet.in(locale));
                  html.single(
                      "input",
                      {{"list", "roster"}, {"dir", "auto"}, {"autocomplete", "off"}, {"value", sheet.given_name}});
                });
                html.nest("div", {{"class", "actions"}}, [&] { write_state(html, locale); });
              });
            });
}

}  // namespace shapelang::cli::grading
