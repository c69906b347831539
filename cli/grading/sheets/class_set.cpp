#include "cli/grading/sheets/class_set.hpp"

#include <algorithm>

#include "cli/core/printable.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "vision/draw/render.hpp"

namespace shapelang::cli::grading {

PrintRun PrintRun::numbered(int first, int count) {
  PrintRun run{Kind::Numbered};
  for (int copy = 0; copy < count; ++copy) run.pupils.push_back({std::to_string(first + copy), ""});
  return run;
}

void print_copies(const Printer& printer, const PrintRun& run, const vision::scene::ByteSink& write,
                  const PageListener& on_page) {
  const std::vector<PageLayout>& layouts = printer.worksheet.pages(printer.paper);
  const std::size_t sides = layouts.size() + (run.duplex ? layouts.size() % 2 : 0);
  std::size_t done = 0;
  const auto next_page = [&]() -> std::optional<vision::scene::Scene> {
    if (done == sides * run.pupils.size()) return std::nullopt;
    const Pupil& pupil = run.pupils[done / sides];
    const std::size_t side = done++ % sides;
    if (side == layouts.size()) return vision::blank_page(printer.paper);
    if (on_page) on_page(static_cast<int>(done), pupil, layouts[side]);
    const int page = static_cast<int>(side) + 1;
    if (run.kind == PrintRun::Kind::Key) return printer.teachers_page(page);
    return printer.pupils_page(page, pupil, run.kind == PrintRun::Kind::Numbered);
  };
  vision::renderer().stream_pdf(next_page, write);
}

std::optional<Notice> warning_of_missing_font(const Spec& spec, const Roster& pupils) {
  constexpr std::size_t kWidestShown = 40;
  std::vector<std::string> texts{spec.title};
  for (const Exercise& exercise : spec.exercises) texts.push_back(exercise.prompt);
  for (const Pupil& pupil : pupils) texts.push_back(pupil.id + ' ' + pupil.name);
  const auto& renderer = vision::renderer();
  const auto lacking =
      std::ranges::find_if(texts, [&](const std::string& text) { return !renderer.has_fonts_for(text); });
  if (lacking == texts.end()) return std::nullopt;
  return Notice{messages::kNoFont, {head_of(*lacking, kWidestShown)}};
}

}  // namespace shapelang::cli::grading
