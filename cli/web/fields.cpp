#include "cli/web/fields.hpp"

#include <algorithm>

#include "cli/core/catalogue/pictures.hpp"
#include "cli/web/catalogue.hpp"
#include "cli/web/replies.hpp"
#include "lang/assembler/listing.hpp"

namespace shapelang::cli::web {
namespace {

// More than a screen has room for. A step that carried its whole stack would make a trace quadratic.
constexpr std::size_t kMostValuesShown = 32;
constexpr std::size_t kLongestOperand = 200;

Phrase advice_without_flags(const Notice& notice) {
  const std::string_view code = notice.message.code;
  if (code == messages::kFigureCutOff.code) return words::kShowTheWholeSheet;
  if (code == lang::name_of(lang::Problem::TooManyCalls)) return words::kLookForARecursion;
  if (notice.span) return notice.kind == "limit" ? words::kLookForALoop : words::kCheckTheFigure;
  return code.find("too-") == std::string_view::npos ? words::kShowTheWholeSheet : words::kMakeItSmaller;
}

}  // namespace

Notice for_the_page(Notice notice) {
  if (notice.message.advice.names_a_flag()) notice.message.advice = advice_without_flags(notice);
  return notice;
}

std::string reply_of(const Json& members) {
  Json json{{"schema", kSchema}};
  json.update(members);
  return text_of(json);
}

Json fields_for_the_page(const Notice& notice, Tongue tongue) { return cli::fields_of(for_the_page(notice), tongue); }

Json fields_of(const StepView& view) {
  const std::span<const lang::Value> stack = view.step->stack;
  // Values go as text, since JavaScript's numbers lose the last digits of a large one.
  Json top = Json::array();
  for (const lang::Value value : stack.last(std::min(stack.size(), kMostValuesShown)))
    top.push_back(view.outcome->show(value));
  return {{"address", view.step->address}, {"log", view.log}, {"stack", std::move(top)}, {"depth", stack.size()}};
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
