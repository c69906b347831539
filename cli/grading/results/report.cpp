#include "cli/grading/results/report.hpp"

#include <algorithm>
#include <map>

#include "cli/grading/catalogue/words.hpp"
#include "cli/grading/marks/naming.hpp"
#include "cli/grading/results/cards.hpp"
#include "cli/grading/results/summary.hpp"
#include "report_assets.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr std::size_t kMostMistakesShown = 5;
constexpr std::size_t kMostProgramsShown = 3;

/// The commonest first, and in the order of their text where they tie.
template <typename Value, typename Counter>
std::vector<std::pair<std::string, Value>> commonest(const std::map<std::string, Value>& groups, std::size_t most,
                                                     const Counter& count_of) {
  std::vector<std::pair<std::string, Value>> sorted(groups.begin(), groups.end());
  std::ranges::stable_sort(sorted, std::greater(), [&](const auto& group) { return count_of(group.second); });
  sorted.resize(std::min(sorted.size(), most));
  return sorted;
}

/// The programs that went wrong in one way.
struct Mistaken {
  std::size_t count = 0;
  std::map<std::string, std::size_t> programs;
};

class Report {
 public:
  Report(OutputFile& file, const Results& results)
      : html_([&file](std::string_view text) { file.write(text); }), results_(results), ledger_(results.ledger) {}

  void write() {
    html_.own_source("<!DOCTYPE html>\n");
    html_.nest("html", {{"lang", std::string(ledger_.locale().code())}}, [&] {
      html_.nest("head", {}, [&] { write_head(); });
      html_.nest("body", {}, [&] {
        html_.nest("main", {}, [&] {
          write_totals();
          write_section("review", words::kReviewHeading, &Report::write_queue);
          write_section("pages", words::kPagesHeading, &Report::write_pages);
          write_section("gradebook", words::kGradebook, &Report::write_gradebook);
          write_section("exercises", words::kExercisesHeading, &Report::write_exercises);
          write_section("answers", words::kEveryAnswer, &Report::write_answers);
        });
        write_save_bar();
        html_.nest("script", {{"type", "module"}}, [&] { html_.own_source(kReportScript); });
      });
    });
  }

 private:
  std::string say(const Phrase& phrase, std::initializer_list<std::string> details = {}) const {
    return phrase.in(ledger_.locale(), details);
  }
  std::string title() const { return ledger_.spec().title.empty() ? say(words::kGradebook) : ledger_.spec().title; }

  void write_head() {
    html_.single("meta", {{"charset", "utf-8"}});
    html_.single("meta", {{"name", "viewport"}, {"content", "width=device-width, initial-scale=1"}});
    // Pupils' work goes nowhere: the page may load nothing and send nothing.
    html_.single(
        "meta",
        {{"http-equiv", "Content-Security-Policy"},
         {"content", "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'"}});
    html_.leaf("title", {}, title());
    html_.nest("style", {}, [&] { html_.own_source(kReportStyle); });
  }

  void write_section(const char* id, const Phrase& heading, void (Report::*write_content)()) {
    html_.nest("section", {{"id", id}}, [&] {
      html_.leaf("h2", {}, say(heading));
      (this->*write_content)();
    });
  }

  void write_totals() {
    html_.leaf("h1", {{"dir", "auto"}}, title());
    html_.nest("ul", {{"class", "totals"}}, [&] {
      for (const Verdict verdict : kVerdicts) {
        if (ledger_.count(verdict) == 0) continue;
        html_.nest("li", {{"class", std::string(name_of(verdict))}}, [&] {
          html_.leaf("b", {}, std::to_string(ledger_.count(verdict)));
          html_.text(label_of(verdict, ledger_.locale()));
        });
      }
    });
    html_.nest("p", {}, [&] { html_.leaf("a", {{"href", "#pages"}}, page_counts_of(ledger_)); });
  }

  void write_name_cards(const Sheet& sheet) {
    for (const ScanPage* page : pages_to_name(sheet, ledger_)) write_name_card(html_, results_, *page);
  }

  void write_queue() {
    const bool is_empty = ledger_.count(Verdict::Review) == 0 && ledger_.count_unnamed() == 0;
    if (is_empty) html_.leaf("p", {}, say(words::kNothingToReview));
    if (ledger_.count(Verdict::Review) > 0)
      html_.leaf("p", {}, say(words::kReviewIntro) + ' ' + say(words::kReviewKeys));
    // By exercise, so that the teacher has one question in mind at a time.
    for (std::size_t exercise = 0; exercise < ledger_.spec().exercises.size(); ++exercise) {
      for (const Student& student : ledger_.students()) {
        const Response& response = student.responses[exercise];
        if (response.mark.verdict == Verdict::Review) write_answer_card(html_, results_, student, response);
      }
    }
    for (const Student& student : ledger_.students()) {
      for (const Sheet* sheet : student.sheets) {
        if (is_owner_in_doubt(*sheet, ledger_)) write_name_cards(*sheet);
      }
    }
  }

  void write_pages() {
    html_.leaf("p", {}, page_counts_of(ledger_));
    std::vector<Finding> findings = findings_of(ledger_);
    Finding rejects{say(words::kRejected), {}};
    for (const ScanPage& page : ledger_.pages()) {
      if (page.record.status != PageStatus::Rejected) continue;
      rejects.items.push_back(page.name(ledger_.locale()) + ": " + page.record.rejection.text(ledger_.locale()));
    }
    if (!rejects.items.empty()) findings.insert(findings.begin(), rejects);
    for (const Finding& finding : findings) {
      html_.leaf("h3", {}, finding.heading);
      html_.nest("ul", {}, [&] {
        for (const std::string& item : finding.items) html_.leaf("li", {}, item);
      });
    }
  }

  void write_gradebook() {
    html_.nest("table", {}, [&] {
      html_.nest("tr", {}, [&] {
        html_.leaf("th", {}, say(words::kStudent));
        html_.leaf("th", {}, say(words::kName));
        for (std::size_t number = 1; number <= ledger_.spec().exercises.size(); ++number) {
          html_.leaf("th", {{"class", "mark"}}, std::to_string(number));
        }
        html_.leaf("th", {}, say(words::kTotal));
      });
      for (const Student& student : ledger_.students()) html_.nest("tr", {}, [&] { write_marks_of(student); });
      html_.nest("tfoot", {}, [&] { html_.nest("tr", {}, [&] { write_averages(); }); });
    });
  }

  void write_averages() {
    const std::vector<Average> averages = averages_of(ledger_);
    html_.leaf("th", {{"colspan", "2"}}, say(words::kClassAverage));
    for (const Average& average : std::span(averages).first(averages.size() - 1))
      html_.leaf("td", {{"class", "mark"}}, average.pupils > 0 ? csv_number(average.points) : "");
    html_.leaf("td", {}, score_of(averages.back(), ledger_.locale()));
  }

  void write_marks_of(const Student& student) {
    html_.leaf("td", {}, student.pupil.id);
    html_.nest("td", {}, [&] { html_.leaf("bdi", {}, student.pupil.name); });
    for (const Response& response : student.responses) {
      const std::string label = label_of(response.mark.verdict, ledger_.locale());
      html_.nest("td", {{"class", "mark " + std::string(name_of(response.mark.verdict))}}, [&] {
        html_.leaf("a", {{"href", '#' + anchor_of(results_, student, response)}, {"title", label}},
                   response.points ? text_of(*response.points) : label);
      });
    }
    html_.leaf("td", {}, score_of(student, ledger_));
  }

  void write_exercises() {
    for (std::size_t index = 0; index < ledger_.spec().exercises.size(); ++index) {
      html_.nest("article", {{"class", "exercise"}}, [&] { write_exercise(index); });
    }
  }

  void write_exercise(std::size_t index) {
    std::map<Verdict, std::size_t> counts;
    std::map<std::string, Mistaken> mistakes;
    for (const Student& student : ledger_.students()) {
      const Response& response = student.responses[index];
      ++counts[response.mark.verdict];
      if (response.mark.verdict != Verdict::Wrong && response.mark.verdict != Verdict::Error) continue;
      Mistaken& mistaken = mistakes[response.mark.reason];
      ++mistaken.count;
      if (!response.program.empty()) ++mistaken.programs[response.program];
    }
    html_.leaf("h3", {}, say(words::kExercise, {std::to_string(index + 1)}));
    html_.leaf("p", {{"class", "prompt"}, {"dir", "auto"}}, ledger_.spec().exercises[index].prompt);
    html_.nest("div", {{"class", "shares"}}, [&] {
      for (const auto& [verdict, count] : counts) {
        html_.leaf("span", {{"class", std::string(name_of(verdict))}, {"style", "flex-grow:" + std::to_string(count)}},
                   label_of(verdict, ledger_.locale()) + ": " + std::to_string(count));
      }
    });
    if (mistakes.empty()) return;
    html_.leaf("h4", {}, say(words::kCommonestWrong));
    html_.nest("table", {{"class", "mistakes"}}, [&] {
      for (const auto& group : commonest(mistakes, kMostMistakesShown, std::mem_fn(&Mistaken::count))) {
        html_.nest("tr", {}, [&] { write_mistake(group.first, group.second); });
      }
    });
  }

  void write_mistake(const std::string& reason, const Mistaken& mistaken) {
    html_.leaf("th", {}, std::to_string(mistaken.count) + " ×");
    html_.leaf("td", {}, reason);
    html_.nest("td", {}, [&] {
      for (const auto& program : commonest(mistaken.programs, kMostProgramsShown, std::identity())) {
        html_.leaf("code", {}, program.first);
      }
    });
  }

  void write_answers() {
    html_.leaf("p", {}, say(words::kEveryAnswerIntro));
    for (const Student& student : ledger_.students()) {
      html_.nest("details", {}, [&] {
        html_.nest("summary", {}, [&] {
          html_.leaf("bdi", {}, student.title());
          html_.leaf("span", {{"class", "quiet"}}, score_of(student, ledger_));
        });
        for (const Sheet* sheet : student.sheets) {
          const bool may_be_anothers =
              sheet->numbered || !sheet->given_name.empty() || ledger_.sheets().has_repeats(sheet->key);
          if (may_be_anothers && !is_owner_in_doubt(*sheet, ledger_)) write_name_cards(*sheet);
        }
        for (const Response& response : student.responses) {
          if (response.mark.verdict != Verdict::Review) write_answer_card(html_, results_, student, response);
        }
      });
    }
  }

  void write_save_bar() {
    html_.nest("footer",
               {{"id", "bar"},
                {"data-figures", figure_list()},
                {"data-progress", say(words::kProgress, {"{0}", "{1}"})},
                {"data-not-a-figure", say(words::kNotAFigure, {"{0}"})},
                {"data-bad-points", say(words::kPointsFromTo, {"{0}"})},
                {"data-settled", say(words::kSettled)},
                {"data-withdrawn", say(words::kWithdrawnNote)},
                {"data-saved", say(words::kAfterSaving)}},
               [&] {
                 html_.leaf("p", {{"id", "progress"}, {"role", "status"}}, "");
                 html_.leaf("button", {{"type", "button"}, {"id", "save"}}, say(words::kSave));
               });
    write_roster_list(html_, ledger_.roster());
  }

  Html html_;
  const Results& results_;
  const Ledger& ledger_;
};

}  // namespace

void write_report(OutputFile& file, const Results& results) { Report(file, results).write(); }

}  // namespace shapelang::cli::grading
