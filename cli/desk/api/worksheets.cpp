#include <algorithm>

#include "cli/challenges/course.hpp"
#include "cli/core/io/text.hpp"
#include "cli/desk/api/routes.hpp"
#include "cli/desk/api/summary.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/desk/folder/names.hpp"
#include "cli/desk/writing/form.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "cli/grading/settings.hpp"

namespace shapelang::cli::desk {
namespace {

using namespace grading;

/// Something to start a worksheet from.
struct Offer {
  std::string id;
  bool is_ready_made = false;
  std::string text;
};

std::vector<Offer> offers_for(const Call& call) {
  std::vector<Offer> offers;
  for (const challenges::CourseFile& file : challenges::course_files(call.locale))
    offers.push_back({id_of(file.name), true, std::string(file.text)});
  for (const std::filesystem::path& spec : call.cabinet.specs()) {
    try {
      with_text_of(spec, [&](const std::string& text) {
        if (std::ranges::count(offers, text, &Offer::text) == 0) offers.push_back({id_of(spec), false, text});
      });
    } catch (const Mistake&) {  // NOLINT(bugprone-empty-catch): the first screen tells of it
    }
  }
  return offers;
}

std::string first_draft(const Marker& marker) {
  const Spec spec{.title = words::kNewWorksheet.in(marker.locale),
                  .exercises = {{.prompt = words::kFirstPrompt.in(marker.locale), .solution = "2 + 3 PRINT"}}};
  return spec_text_of(form_of(spec, marker), "");
}

std::string offered_text(const Call& call, const Marker& marker) {
  for (const Offer& offer : offers_for(call)) {
    if (offer.id != call.request.parameter("offer")) continue;
    // A copy must not answer for the sheets that were printed of its original.
    const Spec spec = parse_spec(offer.text, marker);
    return spec.code.empty() ? offer.text : spec_text_of(form_of(spec, marker), "");
  }
  refuse_unknown();
}

std::string uploaded_text(const Call& call) {
  const std::optional<std::string> text = decode_text(call.body());
  if (!text) throw Mistake(0, messages::kNotPlainText);
  return composed(*text);
}

}  // namespace

http::Response list_offers(const Call& call) {
  Json offers = Json::array();
  for (const Offer& offer : offers_for(call)) {
    try {
      const Spec spec = parse_spec(offer.text, {kAnswerSteps, call.locale});
      Json prompts = Json::array();
      for (const Exercise& exercise : spec.exercises) prompts.push_back(exercise.prompt);
      offers.push_back(
          {{"id", offer.id}, {"is_ready_made", offer.is_ready_made}, {"title", spec.title}, {"prompts", prompts}});
    } catch (const Mistake&) {  // NOLINT(bugprone-empty-catch): the first screen tells of it
    }
  }
  return reply({{"offers", std::move(offers)}});
}

http::Response add_worksheet(const Call& call) {
  const Marker marker{kAnswerSteps, call.locale};
  std::string text;
  if (call.flag("from_file")) {
    text = uploaded_text(call);
  } else {
    text = call.request.parameter("offer").empty() ? first_draft(marker) : offered_text(call, marker);
  }
  const std::string title = Worksheet(parse_spec(text, marker)).spec.title;
  const auto spec = call.cabinet.add_assignment(call.school_class(),
                                                title.empty() ? words::kNewWorksheet.in(call.locale) : title, text);
  return reply({{"id", id_of(spec)}});
}

http::Response show_worksheet(const Call& call) { return reply(summary_of(call.assignment(), call)); }

http::Response delete_worksheet(const Call& call) {
  const auto assignment = call.assignment();
  call.cabinet.delete_assignment(assignment->paths);
  call.supervisor.interrupt(*assignment);
  return reply();
}

}  // namespace shapelang::cli::desk
