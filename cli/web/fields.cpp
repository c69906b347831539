#include "cli/web/fields.hpp"

#include <algorithm>

#include "lang/assembler/listing.hpp"

namespace shapelang::cli::web {
namespace {

// More than a screen has room for. A step that carried its whole stack would make a trace quadratic.
constexpr std::size_t kMostValuesShown = 32;
constexpr std::size_t kLongestOperand = 200;

}  // namespace

std::string reply_of(const Json& members) {
  Json json{{"schema", kSchema}};
  json.update(members);
  return text_of(json);
}

Json fields_for_the_page(const Notice& notice, Locale locale) { return cli::fields_of(notice.without_flags(), locale); }

Json fields_of(const StepView& view) {
  const std::span<const lang::Value> stack = view.step->stack;
  // Values go as text, since JavaScript's numbers lose the last digits of a large one.
  Json top = Json::array();
  for (const lang::Value value : stack.last(std::min(stack.size(), kMostValuesShown)))
    top.push_back(view.outcome->show(value));
  return {{"address", view.step->address}, {"log", view.log}, {"stack", std::move(top)}, {"depth", stack.size()}};
}

Json fields_of(std::span<const lang::FrameView::Variable> variables) {
  Json json = Json::array();
  for (const auto& [name, value] : variables) json.push_back({{"name", name}, {"value", value}});
  return json;
}

void add_frames(Json& json, std::span<const StepView> views, std::size_t index) {
  const auto& frames = views[index].step->frames;
  if (!frames || (index > 0 && frames == views[index - 1].step->frames)) return;
  for (const lang::FrameView& frame : *frames) {
    json["frames"].push_back(
        {{"function", frame.function}, {"depth", frame.depth}, {"variables", fields_of(frame.variables)}});
  }
}

Json listing_of(const std::optional<lang::Program>& program) {
  Json lines = Json::array();
  if (!program) return lines;
  const lang::Listing listing(*program);
  for (lang::Address address = 0; address < program->code.size(); ++address) {
    lines.push_back(
        {{"label", listing.label_at(address)}, {"instruction", listing.instruction_at(address, kLongestOperand)}});
  }
  for (const lang::Function& function : std::span(program->functions).subspan(1)) {
    lines[function.entry]["function"] = function.name;
  }
  return lines;
}

}  // namespace shapelang::cli::web
