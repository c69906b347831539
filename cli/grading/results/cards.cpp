#include "cli/grading/results/cards.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/core/catalogue/words.hpp"
#include "cli/core/io/data_url.hpp"
#include "cli/grading/catalogue/words.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "vision/alphabet.hpp"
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

void write_button(Html& html, const std::string& label, const std::string& action, const std::string& key,
                  std::string_view value = {}) {
  html.leaf("button",
            {{"type", "button"}, {"class", action}, {"aria-keyshortcuts", key}, {"value", std::string(value)}}, label);
}

void write_state(Html& html, Locale locale) {
  write_button(html, words::kUndo.in(locale), "undo", "U");
  html.leaf("output", {}, "");
}

void write_controls(Html& html, const Response& response, std::span<const std::string> suggestions, Locale locale) {
  const auto rows = std::clamp<std::ptrdiff_t>(std::ranges::count(response.program, '\n') + 1, 2, 10);
  html.leaf("textarea",
            {{"rows", std::to_string(rows)},
             {"spellcheck", "false"},
             {"autocomplete", "off"},
             {"aria-keyshortcuts", "E"},
             {"aria-label", words::kProgram.in(locale)}},
            response.program);
  html.nest("div", {{"class", "suggestions"}}, [&] {
    for (int key = 0; const std::string& program : suggestions)
      write_button(html, program, "suggestion", std::to_string(++key), program);
  });
  html.nest("div", {{"class", "actions"}}, [&] {
    write_button(html, words::kConfirm.in(locale), "confirm", "Enter");
    write_button(html, words::kBlank.in(locale), "ruling", "B", kRuledBlank);
    write_button(html, words::kMarkCorrect.in(locale), "ruling", "C", kRuledCorrect);
    write_button(html, words::kMarkWrong.in(locale), "ruling", "W", kRuledWrong);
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
    if (response.is_corrected()) html.leaf("span", {{"class", "quiet"}}, words::kCorrected.in(locale));
  });
  html.leaf("p", {{"class", "prompt"}, {"dir", "auto"}}, results.ledger.exercise_of(response).prompt);
}

void write_extra(Html& html, const std::string& label, const char* name, const char* key, const std::string& value) {
  html.nest("label", {{"class", name}}, [&] {
    html.text(label);
    html.single(
        "input",
        {{"name", name}, {"aria-keyshortcuts", key}, {"dir", "auto"}, {"autocomplete", "off"}, {"value", value}});
  });
}

void write_extras(Html& html, const Response& response, const Exercise& exercise, Locale locale) {
  html.nest("div", {{"class", "extras"}, {"data-out-of", text_of(exercise.points)}}, [&] {
    if (exercise.is_marked())
      write_extra(html, words::kPointsOutOf.in(locale, {text_of(exercise.points)}), "points", "P",
                  response.given_points);
    write_extra(html, words::kComment.in(locale), "comment", "M", response.comment);
  });
}

const char* classes_of(const Response& response) {
  return !response.scans.empty() && response.scans.front().page->record.is_placed_by_hand() ? "card unread" : "card";
}

}  // namespace

std::optional<Snapshot> picture_of(const ScanPage& page, int subject, const Store& store) {
  return store.snapshot(page.key(), page.record.is_placed_by_hand() ? Snapshot::kPage : subject);
}

void write_name_card(Html& html, const Results& results, const ScanPage& page) {
  const Sheet& sheet = results.ledger.sheets().holding(page);
  const Locale locale = results.ledger.locale();
  const auto write_scan = [&] {
    std::optional<Snapshot> picture = results.store.snapshot(page.key(), Snapshot::kName);
    if (!picture) picture = results.store.snapshot(page.key(), Snapshot::kPage);
    if (picture) write_picture(html, *picture, page.name(locale));
  };
  html.nest("article",
            {{"class", "card"},
             {"data-scan", page.key().id()},
             {"data-student", sheet.label},
             {"data-exercise", ""},
             {"data-applied", sheet.given_name}},
            [&] {
              html.leaf("h3", {},
                        sheet.numbered ? words::kCopy.in(locale, {page.record.stamp.pupil})
                                       : results.ledger.student_of(page).title());
              html.nest("div", {{"class", "scans"}}, write_scan);
              html.nest("div", {{"class", "controls"}}, [&] {
                if (sheet.is_disputed) html.leaf("p", {{"class", "reason"}}, words::kWhyDisputed.in(locale));
                html.nest("label", {}, [&] {
                  html.text(words::kWhoseSheet.in(locale));
                  html.single(
                      "input",
                      {{"list", "roster"}, {"dir", "auto"}, {"autocomplete", "off"}, {"value", sheet.given_name}});
                });
                html.nest("div", {{"class", "actions"}}, [&] {
                  write_button(html, words::kConfirmName.in(locale), "confirm", "Enter");
                  write_state(html, locale);
                });
              });
            });
}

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
    for (const auto& [page, reading, back] : response.scans) {
      const std::optional<Snapshot> snapshot = picture_of(*page, response.exercise, results.store);
      if (!snapshot) continue;
      write_picture(html, *snapshot, page->name(locale));
      if (back != nullptr && reading->program.empty()) {
        if (const auto other_side = results.store.snapshot(back->key(), Snapshot::kPage))
          write_picture(html, *other_side, back->name(locale));
      }
      suggest(reading->program);
      for (const SeenFigure& figure : snapshot->figures) {
        if (!figure.other.empty()) suggest(with_other_reading(reading->program, figure));
      }
    }
  };
  html.nest("article",
            {{"class", classes_of(response)},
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
                write_extras(html, response, results.ledger.exercise_of(response), locale);
              });
            });
}

void write_roster_list(Html& html, const Roster& roster) {
  std::map<std::string, int> namesakes;
  for (const Pupil& pupil : roster) ++namesakes[folded(pupil.name)];
  html.nest("datalist", {{"id", "roster"}}, [&] {
    for (const Pupil& pupil : roster) {
      // A name is safe from a spreadsheet, which would make 7 of 007, but only an ID tells namesakes apart.
      const bool by_name = !folded(pupil.name).empty() && namesakes[folded(pupil.name)] == 1;
      html.leaf("option", {{"value", by_name ? pupil.name : pupil.id}}, by_name ? pupil.id : pupil.name);
    }
  });
}

std::string figure_list() {
  std::string figures;
  for (const vision::Design& design : vision::designs()) {
    if (design.alphabet == vision::Alphabet::Inscribed) figures.append(design.token) += ' ';
  }
  return figures;
}

}  // namespace shapelang::cli::grading
