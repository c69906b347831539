#include <memory>

#include "cli/commands/batch.hpp"
#include "cli/commands/commands.hpp"
#include "cli/core/catalogue/help.hpp"
#include "cli/core/http/guard.hpp"
#include "cli/core/http/server.hpp"
#include "cli/options/option_groups.hpp"
#include "cli/web/catalogue.hpp"
#include "cli/web/invitation.hpp"
#include "cli/web/site.hpp"

namespace shapelang::cli {
namespace {

constexpr int kUsualPort = 8737;  // Fixed, because a browser keeps a pupil's work under the address and port.
constexpr std::int64_t kLastPort = 65'535;

struct ServeOptions {
  int port = kUsualPort;
  bool lan = false;
  web::Settings site;
};

void announce(const web::Settings& site, int port, const Arguments& arguments, const Console& console) {
  const auto url_of = [&](const std::string& host) {
    return "http://" + host + ':' + std::to_string(port) + '/' + site.token + (site.token.empty() ? "" : "/");
  };
  std::vector<std::string> urls{url_of("127.0.0.1")};
  for (const std::string& host : site.hosts) urls.push_back(url_of(host));
  // An address holds nothing that JSON would escape.
  for (const std::string& url : urls)
    console.out.write(arguments.json ? R"({"schema":1,"url":")" + url + "\"}\n" : url + '\n');
  console.out.flush();
  if (site.token.empty()) {
    console.err.write(words::kServing.in(arguments.locale) + '\n');
  } else if (site.hosts.empty()) {
    console.err.write(words::kNoNetwork.in(arguments.locale) + '\n');
  } else {
    console.err.write(web::qr_text(urls[1], console.err.terminal.has_value()) +
                      words::kServingTheClass.in(arguments.locale) + '\n');
  }
  console.err.flush();
}

ExitCode serve(ServeOptions options, const Arguments& arguments, const Console& console, const Recognizer& recognize) {
  options.site.jobs = thread_count(arguments);
  if (options.lan) {
    options.site.token = http::random_token();
    options.site.hosts = web::network_addresses();
  }
  web::Site site(options.site, recognize, arguments.locale);
  const std::unique_ptr<http::Server> server = http::listen({options.lan ? "0.0.0.0" : "127.0.0.1", options.port});
  announce(options.site, server->port(), arguments, console);
  server->serve([&](const http::Request& request) { return site.answer(request); });
  return ExitCode::Done;
}

}  // namespace

Command declare_serve(OptionSet& options, Arguments& arguments) {
  const auto own = std::make_shared<ServeOptions>();
  web::Settings& site = own->site;
  options.number("--port", help::kPort, own->port, {0, kLastPort});
  options.flag("--lan", help::kLan, own->lan);
  options.flag("--all-languages", help::kAllLanguages, site.all_languages);
  options.flag("--truncate", help::kTruncate, site.run.truncate);
  OptionSet pictures = options.under(help::kPictures);
  pictures.flag("--separate-digits", help::kSeparateDigits, site.scan.read.separate_digits);
  pictures.number("-j,--jobs", help::kJobs, arguments.jobs, {1, 32});
  OptionSet limits = options.under(help::kLimits);
  limits.number("--max-upload", help::kMaxUpload, site.upload_bytes, {1, 256}, lang::kMebibyte);
  limits.number("--max-megapixels", help::kMaxMegapixels, site.scan.decode.max_pixels, {}, 1'000'000);
  limits.number("--max-figures", help::kMaxFigures, site.scan.read.max_figures);
  limits.number("--max-steps", help::kMaxSteps, site.run.limits.steps, {0, std::numeric_limits<std::int64_t>::max()});
  limits.number("--max-memory", help::kMaxScriptMemory, site.script_memory_bytes, {1, 1024}, lang::kMebibyte);
  limits.number("--max-trace", help::kMaxRecorded, site.run.trace_steps, {1, 100'000});
  limits.number("--max-seconds", help::kMaxSeconds, site.seconds, {1, 3600});
  limits.number("--max-cameras", help::kMaxCameras, site.cameras, {0, 64});
  return [own](const Arguments& call, const Console& console, const Recognizer& recognize) {
    return serve(*own, call, console, recognize);
  };
}

}  // namespace shapelang::cli
