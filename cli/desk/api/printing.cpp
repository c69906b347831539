#include "cli/desk/api/printer.hpp"
#include "cli/desk/api/routes.hpp"
#include "cli/desk/api/summary.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/desk/folder/names.hpp"
#include "cli/grading/catalogue/words.hpp"
#include "cli/grading/sheets/class_set.hpp"
#include "cli/grading/sheets/deck.hpp"

namespace shapelang::cli::desk {
namespace {

using namespace grading;

constexpr int kMostCopies = 1000;

http::Response pdf(std::string bytes, const std::string& name) {
  http::Response response{.content_type = "application/pdf", .body = std::move(bytes)};
  name_download(response, "inline", name + ".pdf");
  return response;
}

}  // namespace

http::Response check_printing(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  const Worksheet& worksheet = visit.worksheet();
  const std::optional<Notice> warning = warning_of_missing_font(worksheet.spec, visit.ledger().roster());
  return reply({{"pages", worksheet.pages(printer_for(call, worksheet).paper).size()},
                {"warning", warning ? words_for(*warning, call.locale) : ""}});
}

http::Response print(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  const Printer printer = printer_for(call, visit.worksheet());
  const std::string what = call.request.parameter("what");
  if (what == "cards")
    return pdf(print_deck({printer.alphabet, printer.paper}, call.locale), words::kCardsFile.in(call.locale));

  Notes& notes = visit.notes();
  if (notes.draft_base == visit.revision()) throw UserError(messages::kUnfinished);
  PrintRun run = PrintRun::key();
  Phrase name = words::kTeachersKey;
  if (what == "class") {
    run = {.pupils = visit.ledger().roster()};
    name = words::kClassSetFile;
  } else if (what == "copies") {
    // Each batch numbers on from the last, or two pupils would hand in the same sheet.
    const int count = call.number("count", 1, kMostCopies);
    run = PrintRun::numbered(notes.copies + 1, count);
    notes.copies += count;
    name = words::kSpareCopiesFile;
  }
  if (run.pupils.empty() || (run.kind == PrintRun::Kind::Key && what != "key")) refuse_unknown();
  run.duplex = call.flag("duplex");
  std::string bytes;
  print_copies(printer, run, [&](std::string_view more) { bytes += more; });

  if (run.kind != PrintRun::Kind::Key) {
    notes.printed = visit.spec_text();
    notes.on_letter = printer.paper == vision::Paper::Letter;
    visit.save_notes();
  }
  return pdf(std::move(bytes), title_of(visit) + " - " + name.in(call.locale));
}

}  // namespace shapelang::cli::desk
