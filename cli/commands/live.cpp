#include <memory>

#include "cli/commands/commands.hpp"
#include "cli/core/catalogue/files.hpp"
#include "cli/core/catalogue/help.hpp"
#include "cli/live/catalogue/help.hpp"
#include "cli/live/session.hpp"
#include "cli/options/option_groups.hpp"

namespace shapelang::cli {

Command declare_live(OptionSet& options, Arguments& arguments) {
  const Locale locale = arguments.locale;
  const auto settings = std::make_shared<live::Settings>();

  options.value("--source", "SOURCE", help::kSource.in(locale), [settings, locale](const std::string& source) {
    if (source.empty()) throw UserError(messages::kBadValue, {"--source", source, help::kSourceForm.in(locale)});
    settings->source = source;
  });
  options.flag("--list-cameras", help::kListCameras, settings->list_cameras);
  options.flag("--headless", help::kHeadless, settings->headless);
  options.flag("--fullscreen", help::kFullscreen, settings->fullscreen);
  options.exclude("--fullscreen", "--headless");
  options.file("--record", help::kRecord, {".mp4", ".webm", ".mkv", ".mov", ".avi"}, settings->record);
  options.value("--snapshots", "DIR", help::kSnapshots.in(locale),
                [settings](const std::string& folder) { settings->snapshots = folder; });
  options.number("--speed", help::kLiveSpeed, arguments.steps_per_second, {1, 1000});
  options.flag("--trace", help::kLiveTrace, arguments.trace);

  OptionSet pictures = options.under(help::kPictures);
  pictures.flag("--mirror", help::kMirror, settings->mirror);
  pictures.flag("--no-mirror", help::kNoMirror, settings->no_mirror);
  pictures.exclude("--mirror", "--no-mirror");
  pictures.number("--hold", help::kHold, settings->hold_milliseconds, {200, 60'000});
  pictures.flag("--best-guess", help::kBestGuess, arguments.best_guess);
  pictures.flag("--separate-digits", help::kSeparateDigits, arguments.scan.read.separate_digits);

  add_machine(options, arguments);
  OptionSet limits = options.under(help::kLimits);
  limits.number("--max-trace", help::kLiveMaxTrace, arguments.max_trace);
  limits.number("--max-figures", help::kMaxFigures, arguments.scan.read.max_figures);
  limits.number("--max-megapixels", help::kMaxMegapixels, arguments.scan.decode.max_pixels, {}, 1'000'000);

  return [settings](const Arguments& call, const Console& console, const Recognizer& recognize) {
    return live::run_session(*settings, call, console, recognize, live::system_devices());
  };
}

}  // namespace shapelang::cli
